import { backoffMs, sleep, systemClock, within } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { InvigilError, type Sentinel } from '@invigil/sentinel';
import { connectSentinel, LAST_ACK_MS } from '../../client/connect.ts';
import type { Trust } from '../../client/trust.ts';
import { Capture } from './capture.ts';
import { Screen } from './screen.ts';
import { type Credentials, obtainToken } from './seat.ts';

/** These retries take about three minutes, which is enough to dock a laptop or answer a system prompt. */
const MAX_FAILURES = 30;
const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 10_000;
/** A capture that lasts this long resets the count of failures. */
const HEALTHY_MS = 60_000;
/** After an outage this long, a new session starts so that the Proctor need not wait for the old one's backlog. */
const LONG_OUTAGE_MS = 20_000;

export interface ShareOptions {
  url: string;
  trust: Trust;
  signal: AbortSignal;
}

/**
 * Shares the screen until the exam ends or the signal is aborted, and then waits until the server has stored it all.
 */
export async function shareScreen(options: ShareOptions, credentials: Credentials): Promise<void> {
  const screen = await Screen.open();
  if (process.env.XDG_SESSION_TYPE === 'wayland') {
    throw new Error(
      'This is a Wayland session, of which ffmpeg sees only a part. Share from a browser, or log in with X11.',
    );
  }
  const sentinel = await connectSentinel(options.url, await obtainToken(options, credentials), options.trust);
  console.error('Sharing this screen until the exam ends. Stop with Ctrl+C.');
  try {
    await new CaptureLoop(screen, sentinel, options.signal).run();
  } finally {
    sentinel.stop();
  }
}

/** Runs one capture after another: a new one starts when ffmpeg fails, the screen is resized or a long outage ends. */
class CaptureLoop {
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
      if (wasLong) this.#capture?.requestRestart('The outage was long.');
      downSince = undefined;
    });
  }

  async run(): Promise<void> {
    await this.#captureUntilStopped();
    const overdue = (): Error => new Error(`${this.#sentinel.unstoredBytes} bytes could not be delivered.`);
    await within(systemClock, LAST_ACK_MS, Promise.all(this.#closing), overdue);
    if (this.#failure) throw this.#failure;
    console.error(this.#hasExamEnded ? 'The exam has ended.' : 'Stopped.');
  }

  async #captureUntilStopped(): Promise<void> {
    const { signal } = this.#stopping;
    for (let failures = 0; !signal.aborted; ) {
      const startedAt = performance.now();
      const onRefused = (error: InvigilError): void => this.#onRefused(capture, error);
      const capture = new Capture(this.#screen, this.#sentinel, onRefused, this.#capture);
      this.#capture = capture;
      const running = capture.run();
      this.#trackClosing(running.then(() => capture.close()));
      const { reason, isFailure } = await Promise.race([running, capture.restartRequested]);
      if (signal.aborted) return;

      failures = (performance.now() - startedAt > HEALTHY_MS ? 0 : failures) + Number(isFailure);
      if (failures >= MAX_FAILURES) return this.#stop(new Error(`Gave up after ${failures} tries. ${reason}`));
      console.error(`${reason} Starting the capture again.`);
      if (isFailure) await sleep(systemClock, backoffMs(failures, FIRST_RETRY_MS, SLOWEST_RETRY_MS), signal);
    }
  }

  #trackClosing(stored: Promise<void>): void {
    const closing = stored
      .catch((error: unknown) => {
        if (error === this.#failure || isRoomClosed(error)) return;
        this.#failure ??= new Error(`A part of the recording was not stored: ${messageOf(error)}`, { cause: error });
      })
      .finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
  }

  #onRefused(capture: Capture, error: InvigilError): void {
    // An earlier capture is superseded by our own next one. Only for the current one does it mean another computer.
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
