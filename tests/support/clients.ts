// Clients that speak the protocol message by message, so that tests can say and see exactly what goes over a socket.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createFrame, mediaOf, readFrameHeader, stampFrame } from '@invigil/protocol';
import { desktop, range, retimed, until } from '@invigil/testing';
import { expect } from 'vitest';
import { WebSocket } from 'ws';

export class Client {
  /** This holds every message received. A binary message appears as `{type: 'fragment', …}`. */
  inbox = [];
  closeCode;

  static async connect(url, token) {
    const client = new Client(new WebSocket(url));
    await once(client.socket, 'open');
    if (token) client.send({ type: 'hello', token });
    return client;
  }

  constructor(socket) {
    this.socket = socket;
    socket.on('message', (data, isBinary) => {
      this.inbox.push(
        isBinary ? { type: 'fragment', ...readFrameHeader(data), media: mediaOf(data) } : JSON.parse(data),
      );
    });
    socket.on('error', (error) => this.inbox.push({ type: 'socket error', message: error.message }));
    socket.on('close', (code) => {
      this.closeCode = code;
    });
  }

  send(message) {
    this.socket.send(message instanceof Uint8Array || typeof message === 'string' ? message : JSON.stringify(message));
  }

  all(type, fields = {}) {
    return this.inbox.filter((each) => each.type === type && Object.entries(fields).every(([k, v]) => each[k] === v));
  }

  wait(type, fields = {}) {
    const last = () =>
      JSON.stringify(this.inbox.slice(-3), (key, value) => (/media|init/.test(key) ? undefined : value));
    return until(
      () => `${type} ${JSON.stringify(fields)}; last came ${last()}`,
      () => this.all(type, fields)[0],
    );
  }

  /** Resolves when the server has dealt with all that was sent. */
  async sync() {
    const count = this.all('pong').length;
    this.send({ type: 'ping' });
    await until('a pong', () => this.all('pong').length > count);
  }

  closed() {
    return until('the socket to close', () => this.closeCode);
  }

  /** Summarises the messages received about a session, such as 'init', 0, 1, 'skip 2-75', 75, 'closed'. */
  story(session) {
    const word = {
      init: () => 'init',
      fragment: (m) => m.sequence,
      skip: (m) => `skip ${m.from}-${m.to}`,
      ended: (m) => m.reason,
    };
    return this.inbox.filter((each) => each.session === session.id).map((each) => word[each.type](each));
  }
}

/** Sends the desktop footage as one session. */
export class Sending {
  id = randomUUID();
  sent = [];

  constructor({ clip = desktop, ...fields } = {}) {
    Object.assign(this, { clip, fields: { stream: 'screen', ...fields } });
  }

  get bytes() {
    return Buffer.concat([this.clip.init, ...this.sent]);
  }

  request(client, fields = {}) {
    const init = this.clip.init.toString('base64');
    client.send({ type: 'session.open', session: this.id, init, ...this.fields, ...fields });
  }

  async open(client, fields = {}) {
    this.client = client;
    this.request(client, fields);
    this.next = (await client.wait('session.ready', { session: this.id })).next;
    return this;
  }

  /** Sends the footage's frames `from` to `to - 1` as if they had been captured in real time, ending `ageMs` ago. */
  play(from, to, ageMs = 200) {
    for (const frame of range(from, to)) this.push(this.clip.fragments[frame % 300], ageMs + (to - 1 - frame) * 200);
    return this.client.sync();
  }

  push(media, ageMs = 200) {
    this.sent.push(retimed(media, this.sent.length));
    this.resend(this.sent.length - 1, ageMs);
  }

  resend(sequence, ageMs = 200, media = this.sent[sequence]) {
    const frame = createFrame(this.id, media);
    stampFrame(frame, { sequence, time: ageMs, isJoin: false, duration: 0 });
    this.client.send(frame);
  }

  stored() {
    return this.client.wait('ack', { session: this.id, next: this.sent.length });
  }

  close() {
    this.client.send({ type: 'session.close', session: this.id });
    return this.client.wait('session.closed', { session: this.id });
  }

  /**
   * Waits until the Proctor has the last fragment, checks every fragment's bytes, and returns the Proctor's `story`.
   */
  async seenBy(proctor) {
    await proctor.wait('fragment', { session: this.id, sequence: this.sent.length - 1 });
    for (const { sequence, media } of proctor.all('fragment', { session: this.id })) {
      expect(media.equals(this.sent[sequence]), `fragment ${sequence} is as it was sent`).toBe(true);
    }
    return proctor.story(this);
  }
}
