import { type Cancel, Emitter } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { decodeJwt } from 'jose/jwt/decode';
import { FrameRateController } from '../capture/frame-rate-controller.ts';
import { IndexedDbBacklogStore } from '../delivery/indexeddb-backlog-store.ts';
import { Sender } from '../delivery/sender.ts';
import { type StreamOptions, StreamWriter } from '../delivery/stream-writer.ts';
import { askFor, Sources } from './sources.ts';
import { alertsOf, type SharingPhase, type SharingStatus, type Source } from './status.ts';
import { lockTab } from './tab-lock.ts';
import { WorkerClock } from './worker-clock.ts';

export interface SharingOptions {
  /** The server's address, such as `https://invigil.example.edu`. */
  url: string;
  /** A Sentinel's token. */
  token: string;
  /** What the exam asks for besides the screen. Proctors are told when a camera or microphone is missing. */
  streams?: readonly Source[];
  /** If another tab is already sharing as this Sentinel, this one displaces it instead of yielding to it. */
  takeOver?: boolean;
  /** How many bytes may wait to be stored, 256 MiB by default. Beyond that, the oldest session is dropped. */
  maxUnstoredBytes?: number;
}

export interface SharingEvents {
  status: SharingStatus;
}

const TICK_MS = 1000;

/**
 * Runs a Sentinel in a browser. It connects at once and delivers any backlog, but captures only after `share` is
 * called.
 */
export class Sharing extends Emitter<SharingEvents> {
  readonly #options: SharingOptions;
  readonly #clock = new WorkerClock((error) => this.#shutDown('stopped', error));
  readonly #timeline = crypto.randomUUID();
  readonly #frameRate = new FrameRateController();
  readonly #sources: Sources;
  readonly #started: Promise<void>;
  #backlog: IndexedDbBacklogStore | undefined;
  #sender: Sender | undefined;
  #unlock: Cancel | undefined;
  #phase: SharingPhase = 'starting';
  #isDone = false;
  #lostBytes = 0;
  #error: Error | undefined;
  #reported = '';

  constructor(options: SharingOptions) {
    super();
    this.#options = options;
    const clock = this.#clock;
    const openStream = (stream: StreamOptions): StreamWriter => this.#openStream(stream);
    const host = { clock, origin: clock.now(), fps: () => this.#frameRate.fps, openStream };
    this.#sources = new Sources(host, () => this.#report());
    this.#started = this.#start().catch((error: Error) => this.#shutDown('stopped', error));
  }

  get status(): SharingStatus {
    const captured = this.#sources.observe();
    const alerts = alertsOf({
      captured,
      wanted: this.#options.streams ?? [],
      hasSeveralMonitors: 'isExtended' in screen && screen.isExtended === true,
      unstoredMs: this.#worst('unstoredMs'),
    });
    return {
      phase: this.#phase,
      isDone: this.#isDone,
      isConnected: this.#sender?.isConnected ?? false,
      sources: this.#sources.names,
      alerts: this.#phase === 'open' ? alerts : alerts.filter((alert) => alert === 'recording_behind'),
      isSlowed: this.#frameRate.isSlowed,
      unstoredBytes: this.#sender?.unstoredBytes ?? 0,
      lostBytes: this.#lostBytes,
      captureFault: Object.values(captured).find(({ fault }) => fault)?.fault,
      storageFault: this.#backlog?.fault,
      error: this.#error,
    };
  }

  /**
   * Asks the user for a source and sends it, in place of its previous track. For a screen, call this from a click.
   * The promise rejects with the errors of `getDisplayMedia` and `getUserMedia`.
   */
  async share(source: Source): Promise<void> {
    const track = await askFor(source);
    try {
      await this.#started;
      if (this.#phase !== 'open') throw new Error(`Nothing can be shared any more: the phase is "${this.#phase}".`);
      this.#sources.add(source, track);
    } catch (error) {
      track.stop();
      throw error;
    }
  }

  /** Stops capturing and disconnects at once. What is not stored is left for the next `Sharing` of this Sentinel. */
  stop(): void {
    this.#shutDown('stopped');
  }

  async #start(): Promise<void> {
    const { url, token, takeOver = false, maxUnstoredBytes } = this.#options;
    const owner = ownerOf(token);
    this.#unlock = await lockTab(`invigil ${owner}`, takeOver, () => this.#shutDown('displaced'));
    if (!this.#unlock) return this.#shutDown('displaced');
    this.#backlog = new IndexedDbBacklogStore(owner, () => this.#clock.now());
    const earlier = await this.#backlog.load();
    if (this.#isDone) return this.#release();

    const sender = new Sender({ url, token, maxUnstoredBytes, clock: this.#clock }, this.#backlog);
    this.#sender = sender;
    for (const session of earlier) sender.deliver(session);
    sender.on('connected', () => this.#report());
    sender.on('disconnected', () => this.#report());
    sender.on('fps', (fps) => this.#frameRate.request(fps));
    sender.on('lost', (bytes) => {
      this.#lostBytes += bytes;
    });
    sender.on('ended', () => this.#stopCapturing('ended'));
    sender.on('error', (error) => this.#shutDown(error.code === 'room_closed' ? 'ended' : 'stopped', error));
    this.#clock.every(TICK_MS, () => this.#tick(sender));
    this.#phase = 'open';
    this.#report();
  }

  #openStream(stream: StreamOptions): StreamWriter {
    if (!this.#sender) throw new Error('Nothing can be captured before the backlog has been read.');
    const writer = new StreamWriter(this.#sender, { ...stream, timeline: this.#timeline });
    writer.on('superseded', () => this.#stopCapturing('displaced'));
    return writer;
  }

  #tick(sender: Sender): void {
    if (this.#phase !== 'open' && sender.sessions.length === 0) this.#shutDown(this.#phase);
    // An outage does not lower the rate, because its frames go only to the recording, which can wait for them.
    this.#frameRate.observe(sender.isConnected ? this.#worst('delayMs') : 0, this.#clock.now());
    this.#sources.tick();
    this.#report();
  }

  #worst(measure: 'unstoredMs' | 'delayMs'): number {
    return Math.max(0, ...(this.#sender?.sessions ?? []).map((session) => session[measure]));
  }

  /** Stops capturing, but goes on delivering what was captured. */
  #stopCapturing(phase: SharingPhase): void {
    if (this.#phase !== 'open') return;
    this.#phase = phase;
    this.#sources.stop();
    this.#report();
  }

  #shutDown(phase: SharingPhase, error?: Error): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.#phase = phase;
    this.#error = error;
    this.#sources.stop();
    this.#sender?.stop();
    this.#release();
    this.#report();
  }

  #release(): void {
    this.#backlog?.close();
    this.#clock.stop();
    this.#unlock?.();
  }

  #report(): void {
    const { status } = this;
    this.#sender?.setAlerts(status.alerts);
    const text = JSON.stringify(status);
    if (text === this.#reported) return;
    this.#reported = text;
    this.emit('status', status);
  }
}

/** Returns a key that is the same for every token of one Sentinel. */
function ownerOf(token: string): string {
  try {
    const { room, sub } = decodeJwt(token);
    return JSON.stringify([room, sub]);
  } catch (cause) {
    throw new InvigilError('unauthorized', 'This is not a token. Ask for a new link.', { cause });
  }
}
