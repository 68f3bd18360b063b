// A Proctor with the real client. It reads along on the client's sockets, and notes what the protocol does not allow.
import { LiveClient } from '@invigil/player';
import { mediaOf, readFrameHeader } from '@invigil/protocol';
import { WebSocket } from 'ws';

const DAY_MS = 86_400_000;

/** What one Proctor has asked for and has been sent of one student. */
class View {
  /** The stream that the Proctor wants, if any. */
  wanted = 'screen';
  /** The streams that the edge last said it sends. */
  #announced = [];
  /** For each session, the last sequence that came, and the one that must come next. */
  #last = new Map();
  #next = new Map();
  /** The sessions that a selection has left out or added since their last fragment. These may start anew. */
  #changed = new Set();
  /** The sessions whose deselection the edge may have yet to answer. */
  #deselected = new Set();
  /** The sessions that may go on at any keyframe, since they were not being sent. */
  #mayRestart = new Set();
  /** The sessions of which nothing may come. One that has merely ended is still sent to its end. */
  #stopped = new Set();

  constructor(student, note) {
    Object.assign(this, { student, note });
  }

  want(stream) {
    for (const { id, stream: own } of this.student.streams) {
      if (own !== stream || own !== this.wanted) this.#changed.add(id);
      if (own === this.wanted && own !== stream) this.#deselected.add(id);
    }
    this.wanted = stream;
  }

  joinSent({ after }) {
    this.#announced = [];
    this.#deselected.clear();
    for (const { id, stream } of this.student.streams) {
      if (stream === this.wanted) this.#stopped.delete(id);
      else this.#stopped.add(id);
      if (after[id] !== this.#last.get(id) && !this.#changed.has(id))
        this.note(`a Proctor who had ${this.#last.get(id)} resumed after ${after[id]}`);
      this.#next.set(id, after[id] === undefined ? undefined : after[id] + 1);
      if (after[id] === undefined) this.#mayRestart.add(id);
      else this.#mayRestart.delete(id);
    }
  }

  selected({ streams }) {
    this.#announced = streams;
    for (const { id, stream } of this.student.streams) {
      if (streams.includes(stream)) this.#stopped.delete(id);
      else if (this.#deselected.has(id) || this.#stopped.has(id)) {
        this.#stopped.add(id);
        this.#mayRestart.add(id);
      }
    }
  }

  skip({ session, from, to }) {
    this.#advance(session, from, to, true);
  }

  fragment({ session, sequence, isJoin }, media) {
    const { stream, sent } = this.student.streams.find(({ id }) => id === session);
    if (this.#stopped.has(session)) this.note(`a Proctor was sent ${stream} of ${this}`);
    if (!sent[sequence].equals(media)) this.note(`fragment ${sequence} was altered`);
    this.#advance(session, sequence, sequence + 1, isJoin);
    this.#last.set(session, sequence);
    this.#changed.delete(session);
  }

  /** Whether exactly the wanted stream is being sent, and has come as far as `counts` says. */
  hasReached(counts) {
    const wanted = this.student.streams.filter(({ stream }) => stream === this.wanted);
    const isExact = String(this.#announced) === String(wanted.map(({ stream }) => stream));
    return isExact && wanted.every(({ id }) => this.#last.get(id) + 1 >= counts.get(id));
  }

  /** Says that the edge has answered every change of selection. */
  settle() {
    this.#deselected.clear();
  }

  toString() {
    const { room, sub, streams } = this.student;
    const places = streams.map(({ id, stream, sent }) => `${stream} at ${this.#last.get(id)} of ${sent.length}`);
    return `${room.id}/${sub} (wanted: ${this.wanted}, selected: [${this.#announced}], ${places.join(', ')})`;
  }

  #advance(session, from, to, canStart) {
    const next = this.#next.get(session);
    const restarts = this.#mayRestart.delete(session) && canStart;
    if (next !== from && !restarts) this.note(`a Proctor expected ${next} and got ${from} of ${this}`);
    this.#next.set(session, to);
  }
}

/** Joins each student's screen. `views[n].select(stream)` changes to another stream, or without one to none. */
export async function startProctor(room, students, url, note) {
  const views = students.map((student) => new View(student, note));
  const viewOf = ({ sentinel, session }) =>
    views.find(({ student }) => student.sub === sentinel || student.streams.some(({ id }) => id === session));
  class Watched extends WebSocket {
    constructor(address) {
      super(address);
      this.on('message', (data, isBinary) => {
        if (this.readyState !== WebSocket.OPEN) return;
        const frame = isBinary && new Uint8Array(data);
        const message = frame ? readFrameHeader(frame) : JSON.parse(data);
        if (frame) viewOf(message).fragment(message, mediaOf(frame));
        else if (message.type === 'skip' || message.type === 'selected') viewOf(message)[message.type](message);
      });
    }

    send(text) {
      const message = JSON.parse(text);
      if (message.type === 'join') viewOf(message).joinSent(message);
      super.send(text);
    }
  }
  const client = new LiveClient({ url, WebSocket: Watched, token: await room.token('proctor', {}, DAY_MS) });
  client.on('error', ({ message }) => note(`a Proctor was told: ${message}`));
  for (const view of views) {
    const joined = client.join({ room: room.id, sentinel: view.student.sub }, { fragment() {} }, [view.wanted]);
    view.select = (stream) => {
      view.want(stream);
      joined.select(stream ? [stream] : []);
    };
  }
  return { client, views };
}
