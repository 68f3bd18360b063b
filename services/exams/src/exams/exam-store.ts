import { type Clock, within } from '@invigil/primitives';
import type { Exam, Marker, Student } from '@invigil/protocol';
import { InvigilError, messageOf, roomDeleted } from '@invigil/protocol';
import type { Bus, Fact, FactValues, Registry } from '@invigil/shared';

const WRITE_LIMIT_MS = 10_000;
/** A try fails only when another change has succeeded, so this many changes can be made at the same moment. */
const MAX_CHANGE_TRIES = 20;

/** Stores exams, rosters and markers. It writes them to the room's journal, and reads the registry's copy of them. */
export class ExamStore {
  readonly #bus: Bus;
  readonly #registry: Registry;
  readonly #clock: Clock;

  constructor({ bus, registry, clock }: { bus: Bus; registry: Registry; clock: Clock }) {
    this.#bus = bus;
    this.#registry = registry;
    this.#clock = clock;
  }

  async exam(room: string): Promise<Exam | undefined> {
    const [exam, end] = await Promise.all([this.#registry.fact(room, 'exam'), this.#registry.fact(room, 'end')]);
    return exam && { ...exam.value, endedAt: end?.value };
  }

  async roster(room: string): Promise<Student[]> {
    return (await this.#registry.fact(room, 'roster'))?.value ?? [];
  }

  /** Returns a room's markers in order of time. */
  async markers(room: string): Promise<Marker[]> {
    const facts = await this.#registry.facts(room, 'marker');
    return facts.flatMap(({ value }) => (value.removed ? [] : [value])).sort((a, b) => a.time - b.time);
  }

  async nextVersion(room: string, kind: Fact['kind'], id = ''): Promise<number> {
    return this.#versionAfter(await this.#registry.fact(room, kind, id));
  }

  /** Writes a room's first exam. If several callers try, on any nodes, only one of them gets true. */
  async create(value: FactValues['exam']): Promise<boolean> {
    const fact = { room: value.room, kind: 'exam', id: '', version: this.#clock.now(), value } as const;
    if (await this.#registry.isDeleted(fact.room)) throw roomDeleted();
    if ((await this.#registry.settleFact(fact)).value.code !== value.code) return false;
    try {
      await this.write(fact);
    } catch (error) {
      // An exam that is left in the registry would make the next try fail.
      await this.#registry.withdrawFact(fact);
      throw error;
    }
    return true;
  }

  /**
   * Applies `edit` to the latest version of the exam, so that simultaneous changes on several nodes all take effect.
   * Does nothing if the room has no exam.
   */
  async change(room: string, edit: (exam: FactValues['exam']) => FactValues['exam']): Promise<void> {
    for (let tries = 0; tries < MAX_CHANGE_TRIES; tries++) {
      const held = await this.#registry.fact(room, 'exam');
      if (!held) return;
      const fact = { ...held, version: this.#versionAfter(held), value: edit(held.value) };
      if (!(await this.#registry.swapFact(held, fact))) continue;
      return this.write(fact).catch(async (error: unknown) => {
        await this.#registry.swapFact(fact, held);
        throw error;
      });
    }
    throw new InvigilError('unavailable', 'Too many others are changing this exam. Try again.');
  }

  /** Resolves once the facts are with their archive or in its queue, and have been announced. */
  async write(...facts: [Fact, ...Fact[]]): Promise<void> {
    const [{ room }] = facts;
    if (await this.#registry.isDeleted(room)) throw roomDeleted();
    const overdue = (): Error => new Error('storage does not answer');
    await within(this.#clock, WRITE_LIMIT_MS, this.#bus.shards.storeFacts(room, facts), overdue).catch(
      (cause: unknown) => {
        throw new InvigilError('unavailable', `This could not be stored (${messageOf(cause)}). Try again.`, { cause });
      },
    );
    for (const fact of facts) {
      await this.#registry.saveFact(fact);
      this.#bus.publishFact(fact);
    }
  }

  /** Returns a version above the current one, even if a node whose clock is ahead wrote that. */
  #versionAfter(held: Fact | undefined): number {
    return Math.max(this.#clock.now(), (held?.version ?? 0) + 1);
  }
}
