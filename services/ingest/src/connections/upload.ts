import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { type ParsedFragment, parseInit, Splitter } from '@invigil/mp4';
import { sleep, within } from '@invigil/primitives';
import { createFrame, InvigilError, type SentinelNotice } from '@invigil/protocol';
import type { Client } from '@invigil/shared';
import type { IngestDependencies } from '../dependencies.ts';
import type { Room } from '../rooms/room.ts';
import type { Identity } from '../rooms/rooms.ts';
import type { Sender, Session } from '../sessions/session.ts';
import { ConnectionLost, readBody } from './body-reader.ts';

export interface UploadedSession {
  session: string;
  fragments: number;
}

export interface UploadResult {
  sessions: UploadedSession[];
  /** Whether all of it is synced on an archive's disk. Otherwise some waits in the queue of an archive that is away. */
  synced: boolean;
}

const STORE_LIMIT_MS = 15_000;
/** The answer lists every session, so their number needs a bound. */
const MAX_SESSIONS = 10_000;

/** One HTTP upload of fragmented MP4. */
export class Upload implements Sender, Client {
  readonly canResend = false;
  readonly #identity: Identity;
  readonly #stream: string;
  readonly #dependencies: IngestDependencies;
  readonly #stopped = new AbortController();
  readonly #uploaded: UploadedSession[] = [];
  readonly #unstored = new Set<string>();
  readonly #onlyQueued = new Set<string>();
  #allStored = (): void => {};
  #current: { session: Session; counted: UploadedSession; timelineOrigin?: number } | undefined;
  #hasOverflowed = false;
  #isIncomplete = false;
  #finished: Promise<unknown> | undefined;

  constructor(identity: Identity, stream: string, dependencies: IngestDependencies) {
    this.#identity = identity;
    this.#stream = stream;
    this.#dependencies = dependencies;
  }

  /** Resolves once all of the body is synced or queued. Whatever goes wrong, every whole fragment before it is kept. */
  run(request: IncomingMessage): Promise<UploadResult> {
    const running = this.#run(request);
    this.#finished = Promise.allSettled([running]);
    return running;
  }

  notify(notice: SentinelNotice): void {
    if (notice.type === 'error') this.#stopped.abort(new InvigilError(notice.code, notice.message));
    const isOver =
      notice.type === 'session.closed' ||
      (notice.type === 'error' && notice.code === 'room_closed' && !notice.takesBacklog);
    if (!isOver || !notice.session) return;
    this.#onlyQueued.delete(notice.session);
    this.#noteStored(notice.session);
  }

  queued(session: string): void {
    this.#onlyQueued.add(session);
    this.#noteStored(session);
  }

  incomplete(): void {
    this.#isIncomplete = true;
  }

  async sendAway(): Promise<void> {
    this.#stopped.abort(new InvigilError('unavailable', 'This node is shutting down. Send the rest in a new upload.'));
    await this.#finished;
  }

  #noteStored(session: string): void {
    this.#unstored.delete(session);
    if (this.#unstored.size === 0) this.#allStored();
  }

  async #run(request: IncomingMessage): Promise<UploadResult> {
    const { rooms, clients, context } = this.#dependencies;
    clients.add(this);
    let room: Room | undefined;
    try {
      room = await rooms.enter(this.#identity, this);
      const failure = await this.#receive(request, room).catch((error: unknown) => error);
      this.#current?.session.cut(failure instanceof ConnectionLost ? 'disconnected' : 'closed');
      // The connection is gone, so there is no answer to wait for, and Proctors should hear of it at once.
      if (failure instanceof ConnectionLost) throw failure;
      const stored = new Promise<void>((resolve) => {
        this.#allStored = resolve;
        if (this.#unstored.size === 0) resolve();
      });
      if (!this.#hasOverflowed) await within(context.clock, STORE_LIMIT_MS, stored, storageIsBehind);
      if (failure) throw failure;
      if (this.#isIncomplete) throw partWasLost();
      if (room.isDeleted) this.#stopped.signal.throwIfAborted();
      return { sessions: this.#uploaded, synced: this.#onlyQueued.size === 0 };
    } finally {
      room?.leave(this.#identity.sentinel, this);
      clients.delete(this);
    }
  }

  async #receive(request: IncomingMessage, room: Room): Promise<void> {
    const { clock, limits } = this.#dependencies.context;
    const { signal } = this.#stopped;
    const splitter = new Splitter(limits);
    const rate = room.rateOf(this.#identity.sentinel);
    for await (const chunk of readBody(request, { clock, idleMs: limits.uploadTimeoutMs, signal })) {
      let segments = 0;
      for (const { kind, bytes } of splitter.push(chunk)) {
        if (kind === 'init') await this.#begin(room, bytes);
        else this.#accept(bytes);
        segments++;
      }
      const pauseMs = rate?.pauseMs(clock.now(), chunk.length, segments) ?? 0;
      if (pauseMs > 0) await sleep(clock, pauseMs, signal);
    }
    splitter.end();
  }

  async #begin(room: Room, initBytes: Uint8Array): Promise<void> {
    if (this.#uploaded.length >= MAX_SESSIONS) {
      throw new InvigilError('too_large', `An upload can hold ${MAX_SESSIONS} init segments. Begin another upload.`);
    }
    const init = parseInit(initBytes, this.#dependencies.context.limits);
    const id = randomUUID();
    const info = { ...this.#identity, session: id, stream: this.#stream, mimeType: init.mimeType, canKeyframe: false };
    const session = await room.open({ info, initBytes }, init, this);
    // The new session opens before the old one closes, so that Proctors go from one straight to the other.
    this.#current?.session.cut();
    const counted = { session: id, fragments: 0 };
    this.#current = session && { session, counted };
    this.#uploaded.push(counted);
    this.#unstored.add(id);
  }

  #accept(media: Uint8Array): void {
    const current = this.#current;
    if (!current) return;
    const arrivalTime = this.#dependencies.context.clock.now();
    const startOf = ({ decodeMs, duration }: ParsedFragment): number => {
      current.timelineOrigin ??= arrivalTime - duration - decodeMs;
      return current.timelineOrigin + decodeMs;
    };
    const { session, fragments: sequence } = current.counted;
    current.session.accept({ sequence, frame: createFrame(session, media), arrivalTime, startOf });
    this.#hasOverflowed = current.session.hasOverflowed;
    if (this.#hasOverflowed) throw storageIsBehind();
    current.counted.fragments++;
  }
}

function storageIsBehind(): InvigilError {
  return new InvigilError('unavailable', 'Storage is not keeping up, so this upload is not yet safe. Send it again.');
}

function partWasLost(): InvigilError {
  return new InvigilError('unavailable', 'A part of this upload was lost while its archive was away. Send it again.');
}
