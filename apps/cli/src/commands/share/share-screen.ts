import { backoffMs, sleep, systemClock, within } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { InvigilError, type Sentinel } from '@invigil/sentinel';
import { connectSentinel } from '../../client/connect.ts';
import type { Trust } from '../../client/trust.ts';
import { Capture } from './capture.ts';
import { Screen } from './screen.ts';
import { type Admission, takeSeat } from './seat.ts';

/** About three minutes of trying, which outlasts a docking station or a prompt of the system's. */
const MAX_FAILURES = 30;
const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 10_000;
/** A capture that has lasted this long was healthy, whatever has ended it. */
const HEALTHY_MS = 60_000;
/** After a longer outage a new session is live at once, and the old one's backlog follows it. */
const LONG_OUTAGE_MS = 20_000;
const LAST_ACK_MS = 10 * 60_000;

export interface Target {
  url: string;
  trust: Trust;
  signal: AbortSignal;
}

/** Shares the screen until the exam ends or the signal is aborted, and then delivers the rest. */
export async function share(target: Target, admission: Admission): Promise<void> {
  const screen = await Screen.open();
  if (process.env.XDG_SESSION_TYPE === 'wayland') {
    throw new Error(
      'This is a Wayland session, of which ffmpeg sees only a part. Share from a browser, or log in with X11.',
    );
  }
  const sentinel = await connectSentinel(target.url, await takeSeat(target, admission), target.trust);
  console.error('Sharing this screen until the exam ends. Stop with Ctrl+C.');
  try {
    await new Sharing(screen, sentinel, target.signal).run();
  } finally {
    sentinel.stop();
  }
}

class Sharing {
  readonly #screen: Screen;
  readonly #sentinel: Sentinel;
  readonly #stopping = new AbortController();
  readonly #closing = new Set<Promise<void>>();
  #capture: Capture | undefined;
  #hasExamEnded = false;
  #failure: unknown;

  constructor(screen: Screen, sentinel: Sentinel, signal: AbortSignal) {
    this.#screen = screen;
    this.#sentinel = sentinel;
    if (signal.aborted) this.#stop();
    signal.addEventListener('abort', () => this.#stop());
    sentinel.on('error', (error) => this.#stop(error));

    let downSince: number | undefined;
    sentinel.on('disconnected', () => {
      downSince ??= systemClock.now();
    });
    sentinel.on('connected', () => {
      const wasLong = downSince !== undefined && systemClock.now() - downSince > LONG_OUTAGE_MS;
      if (wasLong) this.#capture?.outdate('The outage was long.');
      downSince = undefined;
    });
  }

  async run(): Promise<void> {
    await this.#keepCapturing();
    const overdue = (): Error => new Error(`${this.#sentinel.unstoredBytes} bytes could not be delivered.`);
    await within(systemClock, LAST_ACK_MS, Promise.all(this.#closing), overdue);
    if (this.#failure) throw this.#failure;
    console.error(this.#hasExamEnded ? 'The exam has ended.' : 'Stopped.');
  }

  async #keepCapturing(): Promise<void> {
    const { signal } = this.#stopping;
    for (let failures = 0; !signal.aborted; ) {
      const startedAt = performance.now();
      const refused = (error: InvigilError): void => this.#refused(capture, error);
      const capture = new Capture(this.#screen, this.#sentinel, refused, this.#capture);
      this.#capture = capture;
      const running = capture.run();
      this.#deliver(running.then(() => capture.close()));
      const { reason, isFailure } = await Promise.race([running, capture.outdated]);
      if (signal.aborted) return;

      failures = (performance.now() - startedAt > HEALTHY_MS ? 0 : failures) + Number(isFailure);
      if (failures >= MAX_FAILURES) return this.#stop(new Error(`Gave up after ${failures} tries. ${reason}`));
      console.error(`${reason} Starting the capture again.`);
      if (isFailure) await sleep(systemClock, backoffMs(failures, FIRST_RETRY_MS, SLOWEST_RETRY_MS), signal);
    }
  }

  #deliver(stored: Promise<void>): void {
    const closing = stored
      .catch((error: unknown) => {
        if (error === this.#failure || isRoomClosed(error)) return;
        this.#failure ??= new Error(`A part of the recording was not stored: ${messageOf(error)}`, { cause: error });
      })
      .finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
  }

  #refused(capture: Capture, error: InvigilError): void {
    // An earlier capture is superseded by this Sentinel's own next one.
    const isTakenOver = error.code === 'superseded' && capture === this.#capture;
    if (isTakenOver || isRoomClosed(error)) this.#stop(error);
    else capture.end({ reason: error.message, isFailure: true });
  }

  #stop(why?: Error): void {
    if (isRoomClosed(why)) this.#hasExamEnded = true;
    else this.#failure ??= why;
    this.#stopping.abort();
    this.#capture?.end({ reason: 'Stopped.', isFailure: false });
  }
}

function isRoomClosed(error: unknown): boolean {
  return error instanceof InvigilError && error.code === 'room_closed';
}
