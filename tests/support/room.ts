import { randomUUID } from 'node:crypto';
import { Tokens } from '@invigil/shared';
import { until } from '@invigil/testing';
import { expect } from 'vitest';
import { Client, Sending } from './clients.ts';

export const SECRET = 'a secret that is only ever used by tests';

/** One room of a running stack, as its Sentinels and Proctors see it. */
export class Room {
  constructor(stack, id = `room-${randomUUID()}`) {
    Object.assign(this, { stack, id, path: encodeURIComponent(id) });
  }

  token(role, claims = {}, ttlMs = 3_600_000) {
    const sub = role === 'sentinel' ? 'student' : role;
    return new Tokens(SECRET, this.stack.clock).sign({ role, sub, room: this.id, ...claims }, ttlMs);
  }

  async sentinel({ ingest = this.stack.ingests[0], ...claims } = {}) {
    const client = await Client.connect(`${ingest.url}/v1/ingest`, await this.token('sentinel', claims));
    await client.wait('welcome');
    return client;
  }

  async sharing(fields = {}, claims = {}) {
    return new Sending(fields).open(await this.sentinel(claims));
  }

  /** Resumes a session on the last ingest. */
  async resume(session, fields = {}) {
    return session.open(await this.sentinel({ ingest: this.stack.ingests.at(-1) }), fields);
  }

  async proctor(edge = this.stack.edges[0]) {
    const client = await Client.connect(`${edge.url}/v1/live`, await this.token('proctor'));
    await client.wait('welcome');
    return client;
  }

  /** Connects a Proctor who watches the room and has joined `student`. */
  async joined({ edge, ...fields } = {}) {
    const proctor = await this.proctor(edge);
    proctor.send({ type: 'room.watch', room: this.id });
    proctor.send({ type: 'join', room: this.id, sentinel: 'student', ...fields });
    await proctor.sync();
    return proctor;
  }

  async fetch(node, path, { role = 'proctor', headers, ...options } = {}) {
    return fetch(node.url + path, {
      headers: { authorization: `Bearer ${await this.token(role)}`, ...headers },
      ...options,
    });
  }

  recording(path = '', options = {}) {
    return this.fetch(options.archive ?? this.stack.archives[0], `/v1/recordings/${this.path}${path}`, options);
  }

  async json(path, options) {
    return (await this.recording(path, options)).json();
  }

  async bytes(path, options) {
    return Buffer.from(await (await this.recording(path, options)).arrayBuffer());
  }

  upload(body, options = {}) {
    const request = { role: 'sentinel', method: 'PUT', body, duplex: 'half', ...options };
    return this.fetch(this.stack.ingests[0], '/v1/ingest/screen', request);
  }

  /** Waits until the room lists a recording with these fields, and returns it. */
  listed(fields, options) {
    let list;
    const read = async () => {
      list = await this.json('', options);
      return list.sessions?.find((each) => Object.entries(fields).every(([name, value]) => each[name] === value));
    };
    return until(
      () => `a recording with ${JSON.stringify(fields)} in ${JSON.stringify(list).slice(0, 900)}`,
      read,
      40_000,
    );
  }

  async expectRecorded(session, options) {
    await this.listed({ session: session.id, fragments: session.sent.length }, options);
    const stored = await this.bytes(`/${session.id}/media.mp4`, options);
    expect(stored.equals(session.bytes), 'the recording is what was sent').toBe(true);
  }
}
