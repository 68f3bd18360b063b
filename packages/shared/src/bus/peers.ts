import { randomUUID } from 'node:crypto';
import { type Cancel, type Clock, sleep, within } from '@invigil/primitives';
import { type ErrorCode, InvigilError, messageOf } from '@invigil/protocol';
import type { Channel } from './broker.ts';
import { subjects } from './subjects.ts';

type Methods<Api> = { [Name in keyof Api]: (...args: never[]) => Promise<unknown> };
type Heartbeat = { peer: string; isLeaving: boolean };
type Call<Api> = { caller: string; id: number; method: keyof Api; args: never[] };
type Answer = { id: number; result?: unknown; error?: { code: ErrorCode; message: string } };

const HEARTBEAT_MS = 2000;
const PRESUMED_DEAD_MS = 3 * HEARTBEAT_MS;

/** The running processes of one service: who they are, and a way to call each of them. */
export class Peers<Api extends Methods<Api>> {
  readonly #channel: Channel;
  readonly #clock: Clock;
  readonly #group: string;
  readonly #timeoutsMs: Readonly<Record<keyof Api, number>>;
  readonly #caller = randomUUID();
  readonly #local = new Map<string, Api>();
  readonly #heardAt = new Map<string, number>();
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  readonly #rollCall: Promise<void>;
  #calls = 0;

  constructor(channel: Channel, clock: Clock, group: string, timeoutsMs: Record<keyof Api, number>) {
    this.#channel = channel;
    this.#clock = clock;
    this.#group = group;
    this.#timeoutsMs = timeoutsMs;
    channel.subscribe<Answer>(subjects.answers(group, this.#caller), (answer) =>
      this.#waiting.get(answer.id)?.(answer),
    );
    channel.subscribe<Heartbeat>(subjects.heartbeats(group), ({ peer, isLeaving }) => {
      if (isLeaving) this.#heardAt.delete(peer);
      else this.#heardAt.set(peer, clock.now());
      for (const [other, heardAt] of this.#heardAt) {
        if (clock.now() - heardAt > PRESUMED_DEAD_MS) this.#heardAt.delete(other);
      }
    });
    this.#rollCall = channel.connected.then(async () => {
      channel.publish(subjects.rollCall(group), null);
      if (channel.rollCallMs > 0) await sleep(clock, channel.rollCallMs);
    });
  }

  /** Resolves once the processes that were already running have had time to announce themselves. */
  get known(): Promise<void> {
    return this.#rollCall;
  }

  /** The ids of the processes that are running now. */
  ids(): string[] {
    const heard = [...this.#heardAt].filter(([, heardAt]) => this.#clock.now() - heardAt <= PRESUMED_DEAD_MS);
    return [...new Set([...this.#local.keys(), ...heard.map(([peer]) => peer)])];
  }

  /** Joins the group as `peer`, until the returned function is called. */
  serve(peer: string, api: Api): Cancel {
    const beat = (isLeaving = false): void =>
      this.#channel.publish(subjects.heartbeats(this.#group), { peer, isLeaving } satisfies Heartbeat);
    const cancels = [
      this.#channel.subscribe<Call<Api>>(subjects.calls(this.#group, peer), (call) => this.#answer(api, call)),
      this.#channel.subscribe(subjects.rollCall(this.#group), () => beat()),
      this.#clock.every(HEARTBEAT_MS, beat),
    ];
    this.#local.set(peer, api);
    void this.#channel.connected.then(() => this.#local.has(peer) && beat());
    return () => {
      for (const cancel of cancels) cancel();
      this.#local.delete(peer);
      beat(true);
    };
  }

  /** The methods of one peer. A call that the peer does not answer in time fails with `unavailable`. */
  at(peer: string): Api {
    const methods = Object.keys(this.#timeoutsMs) as Array<keyof Api>;
    const remote = (method: keyof Api) => [method, (...args: never[]) => this.#call(peer, method, args)];
    return this.#local.get(peer) ?? Object.fromEntries(methods.map(remote));
  }

  /** Calls every running peer at once, and returns both the answers and the failures. */
  async askAll<T>(ask: (peer: Api, id: string) => Promise<T>): Promise<{ answers: T[]; failures: unknown[] }> {
    const results = await Promise.allSettled(this.ids().map((id) => ask(this.at(id), id)));
    return {
      answers: results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : [])),
      failures: results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : [])),
    };
  }

  async #call(peer: string, method: keyof Api, args: never[]): Promise<unknown> {
    const id = this.#calls++;
    const answered = new Promise<Answer>((resolve) => this.#waiting.set(id, resolve));
    const call: Call<Api> = { caller: this.#caller, id, method, args };
    this.#channel.publish(subjects.calls(this.#group, peer), call);
    const silent = (): Error => new InvigilError('unavailable', `One of the ${this.#group} did not answer. Try again.`);
    try {
      const { result, error } = await within(this.#clock, this.#timeoutsMs[method], answered, silent);
      if (error) throw new InvigilError(error.code, error.message);
      return result;
    } finally {
      this.#waiting.delete(id);
    }
  }

  async #answer(api: Api, { caller, id, method, args }: Call<Api>): Promise<void> {
    const answer: Answer = { id };
    try {
      if (!Object.hasOwn(this.#timeoutsMs, method)) throw new Error(`This version cannot ${String(method)}.`);
      answer.result = await api[method](...args);
    } catch (error) {
      answer.error = { code: error instanceof InvigilError ? error.code : 'unavailable', message: messageOf(error) };
    }
    this.#channel.publish(subjects.answers(this.#group, caller), answer);
  }
}
