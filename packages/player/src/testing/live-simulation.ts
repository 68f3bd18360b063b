// These classes run a real player and client on a simulated clock, against a model of one Sentinel, its edge and its
// archive.
import { randomUUID } from 'node:crypto';
import { describeStream, parseInit } from '@invigil/mp4';
import { collectionsOf, createFrame, defaultSelection, Selection, stampFrame } from '@invigil/protocol';
import { desktop, loadClip, TestClock } from '@invigil/testing';
import { onTestFinished, vi } from 'vitest';
import { LiveClient, LiveSource, RecordingSource } from '../index.ts';
import { timesOf } from '../sources/url/find-fragments.ts';
import { Run } from './file-simulation.ts';

export const EPOCH = 1_000_000;
const TARGET = { room: 'exam', sentinel: 'student' };
const WINDOW_MS = 20_000;
const STORED_AFTER_MS = 3000;
const opus = loadClip('encoders/ffmpeg-opus.mp4');

/** Makes a fragment every `periodMs`, until it is closed. */
class Session {
  id = randomUUID();
  fragments = [];
  /** The status can also be `closed`, or `disconnected`, in which the session goes on recording for later. */
  status = 'live';

  /** `lateMs` is how far the times that the server states are ahead of those in the media. */
  constructor(stream, startTime, { periodMs, lateMs = 0, ...declared }) {
    const clip = stream === 'microphone' ? opus : desktop;
    const init = parseInit(clip.init);
    const { duration } = timesOf(clip.fragments[1], clip.fragments[1].length, init);
    const offer = describeStream({ stream, ...declared }, init.tracks);
    Object.assign(this, { stream, startTime, clip, duration, offer, lateMs, declared });
    this.periodMs = periodMs ?? duration;
    this.timescale = init.tracks[0].timescale;
  }

  growTo(now) {
    while (this.status !== 'closed' && this.startTime + this.fragments.length * this.periodMs + this.duration <= now) {
      const [sequence, last, isSound] = [this.fragments.length, this.fragments.at(-1), this.clip === opus];
      const media = Buffer.from(this.clip.fragments[isSound ? 1 : sequence % 300]);
      const ticks = Math.round((sequence * this.periodMs * this.timescale) / 1000);
      media.writeBigUInt64BE(BigInt(ticks), media.indexOf('tfdt') + 8);
      this.fragments.push({
        sequence,
        startTime: this.startTime + sequence * this.periodMs + (sequence > 0 ? this.lateMs : 0),
        duration: this.duration,
        isJoin: isSound || sequence % 75 === 0,
        offset: last ? last.offset + last.bytes : this.clip.init.length,
        bytes: media.length,
        media,
      });
    }
  }
}

/** Stands in for a client's WebSocket, and for the edge behind it. */
class Edge extends EventTarget {
  #join;

  constructor(simulation) {
    super();
    this.simulation = simulation;
    simulation.clock.after(1, () => this.dispatchEvent(new Event(simulation.isEdgeDown ? 'close' : 'open')));
    this.close = simulation.clock.every(50, () => this.#serve());
  }

  send(text) {
    const { type, streams, after } = JSON.parse(text);
    if (type === 'hello' || type === 'ping') this.simulation.clock.after(1, () => this.#tell({ type: 'welcome' }));
    else if (type === 'leave') this.#join = undefined;
    else if (type === 'select') Object.assign(this.#join, { selection: new Selection(streams), selected: undefined });
    else if (type === 'join') {
      const next = new Map(Object.entries(after).map(([id, last]) => [id, last + 1]));
      this.#join = { selection: new Selection(streams), next, begun: new Set(), collections: undefined };
    }
  }

  #tell(data) {
    const isNotice = !(data instanceof ArrayBuffer);
    this.dispatchEvent(new MessageEvent('message', { data: isNotice ? JSON.stringify({ ...TARGET, ...data }) : data }));
  }

  #serve() {
    if (this.simulation.isEdgeDown) return this.dispatchEvent(new Event('close'));
    const [join, { sessions }] = [this.#join, this.simulation];
    if (!join) return;
    const live = sessions.filter(({ status }) => status === 'live');
    const offers = live.map(({ offer }) => offer);
    const expected = sessions.flatMap(({ status, stream }) => (status === 'disconnected' ? stream : []));
    const streams = join.selection.resolve(offers, expected);
    const collections = collectionsOf(TARGET.sentinel, offers, defaultSelection(offers));
    const before = { ...join };
    Object.assign(join, { collections: JSON.stringify(collections), selected: streams.join() });
    if (join.collections !== before.collections)
      for (const each of collections) this.#tell({ type: 'collection', version: 1, ...each });
    if (join.selected !== before.selected) this.#tell({ type: 'selected', streams });
    for (const session of live) {
      if (streams.includes(session.stream)) this.#feed(join, session);
      else join.next.delete(session.id);
    }
  }

  #feed({ next, begun }, { id, stream, clip, fragments, declared }) {
    if (!begun.has(id))
      this.#tell({ type: 'init', session: id, stream, init: clip.init.toString('base64'), ...declared });
    begun.add(id);
    const wanted = next.get(id);
    const isKept = wanted >= fragments.length || fragments[wanted]?.startTime > this.simulation.clock.now() - WINDOW_MS;
    const first = isKept ? wanted : (fragments.findLast(({ isJoin }) => isJoin)?.sequence ?? 0);
    for (const { media, startTime, ...stamp } of fragments.slice(first)) {
      const frame = createFrame(id, media);
      stampFrame(frame, { ...stamp, time: startTime });
      this.#tell(frame.buffer);
    }
    next.set(id, fragments.length);
  }
}

export class LiveSimulation {
  clock = new TestClock(EPOCH);
  sessions = [];
  isEdgeDown = false;
  isArchiveDown = false;
  requests = 0;

  constructor() {
    this.clock.every(50, () => {
      for (const session of this.sessions) session.growTo(this.clock.now());
    });
  }

  /** Begins a session `agoMs` in the past. With `lastsMs`, the session has already closed after that long. */
  share(stream = 'screen', { agoMs = 0, lastsMs, ...options } = {}) {
    const session = new Session(stream, this.clock.now() - agoMs, options);
    session.growTo(session.startTime + (lastsMs ?? agoMs));
    if (lastsMs) session.status = 'closed';
    else for (const other of this.sessions) if (other.stream === stream) other.status = 'closed';
    this.sessions = [...this.sessions, session].sort((a, b) => a.startTime - b.startTime);
    return session;
  }

  watch(options) {
    vi.stubGlobal('fetch', this.#fetch);
    const WebSocket = Edge.bind(undefined, this);
    const client = new LiveClient({ url: 'http://invigil.example', token: 'token', clock: this.clock, WebSocket });
    onTestFinished(() => {
      client.close();
      vi.unstubAllGlobals();
    });
    return new Run(this.clock, new LiveSource(client, TARGET), options);
  }

  replay(options) {
    const access = { url: 'http://invigil.example', token: 'token', fetch: this.#fetch };
    return new Run(this.clock, new RecordingSource({ ...access, ...TARGET }), options);
  }

  #stored({ status, fragments }) {
    return fragments.filter(({ startTime }) => status === 'closed' || startTime < this.clock.now() - STORED_AFTER_MS);
  }

  #listing(session) {
    const [{ id, stream, startTime, status, declared }, last] = [session, this.#stored(session).at(-1)];
    if (!last || declared.alternateOf) return [];
    const extent = { startTime, endTime: last.startTime + last.duration, bytes: last.offset + last.bytes };
    return { session: id, stream, closed: status === 'closed', ...extent, ...declared };
  }

  #fetch = async (address) => {
    this.requests++;
    await new Promise((resolve) => this.clock.after(1, resolve));
    if (this.isArchiveDown) throw new TypeError('the archive is down');
    const { pathname, searchParams } = new URL(address);
    const [id, file] = pathname.split('/').slice(4);
    if (!id) return Response.json({ sessions: this.sessions.flatMap((each) => this.#listing(each)) });
    const session = this.sessions.find((each) => each.id === id);
    if (file === 'init.mp4') return new Response(session.clip.init);
    if (file === 'fragments') {
      const [from, to] = [searchParams.get('from'), searchParams.get('to')];
      const found = this.#stored(session).filter(({ startTime }) => startTime >= from && startTime <= to);
      return Response.json({ fragments: found.map(({ media, ...entry }) => entry) });
    }
    const [first, last] = file.match(/\d+/g).map(Number);
    return new Response(Buffer.concat(session.fragments.slice(first, last + 1).map(({ media }) => media)));
  };
}
