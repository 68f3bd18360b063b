import type { Cancel } from '@invigil/primitives';
import { type Context, Outage } from '@invigil/shared';

/** The registry is asked this often, in case the announcement on the bus was lost. */
const CHECK_MS = 5000;
/** A Sentinel may hear of the end late, so fragments that begin up to this long after it are still recorded. */
const GRACE_MS = 10_000;

/** Knows whether a room's exam has ended. */
export class ExamEnd {
  readonly #room: string;
  readonly #context: Context;
  readonly #onEnd: () => void;
  readonly #outage: Outage;
  readonly #cancels: Cancel[];
  #endedAt: number | undefined;

  constructor(room: string, context: Context, onEnd: () => void) {
    this.#room = room;
    this.#context = context;
    this.#onEnd = onEnd;
    this.#outage = new Outage(context, 'look up whether an exam has ended');
    this.#cancels = [
      context.bus.onFact(room, (fact) => fact.kind === 'end' && this.#end(fact.value)),
      context.clock.every(CHECK_MS, () => void this.check()),
    ];
  }

  get hasCome(): boolean {
    return this.#endedAt !== undefined;
  }

  /** Whether a fragment that began at this time is no part of the exam. */
  excludes(startTime: number): boolean {
    return this.#endedAt !== undefined && startTime > this.#endedAt + GRACE_MS;
  }

  /** Asks the registry. While that is down, the exam is taken to go on. */
  async check(): Promise<void> {
    if (this.hasCome) return;
    try {
      const end = await this.#context.registry.fact(this.#room, 'end');
      this.#outage.ended();
      if (end) this.#end(end.value);
    } catch (error) {
      this.#outage.failed(error);
    }
  }

  dispose(): void {
    for (const cancel of this.#cancels) cancel();
  }

  #end(time: number): void {
    if (this.hasCome) return;
    this.#endedAt = time;
    this.#onEnd();
  }
}
