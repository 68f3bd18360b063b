import type { Cancel, Clock } from '@invigil/primitives';
import { getOrCreate } from '@invigil/primitives';
import type { Store } from './store.ts';

interface Table {
  fields: Map<string, { version: number; json: string }>;
  expiresAt: number;
}

const SWEEP_MS = 60_000;

export class MemoryStore implements Store {
  readonly isConnected = true;
  readonly #clock: Clock;
  readonly #tables = new Map<string, Table>();
  readonly #stopSweeping: Cancel;

  constructor(clock: Clock) {
    this.#clock = clock;
    this.#stopSweeping = clock.every(SWEEP_MS, () => {
      for (const name of this.#tables.keys()) this.#table(name);
    });
  }

  async put(name: string, field: string, value: unknown, options: { version: number; ttlMs?: number }): Promise<void> {
    const { version, ttlMs = Number.POSITIVE_INFINITY } = options;
    if ((this.#table(name)?.fields.get(field)?.version ?? version) > version) return;
    const table = getOrCreate(this.#tables, name, () => ({ fields: new Map(), expiresAt: 0 }));
    table.fields.set(field, { version, json: JSON.stringify(value) });
    table.expiresAt = this.#clock.now() + ttlMs;
  }

  async setIfAbsent<T>(name: string, field: string, value: T, version: number): Promise<T> {
    if (!this.#table(name)?.fields.has(field)) void this.put(name, field, value, { version });
    return (await this.get<T>(name, field)) ?? value;
  }

  async swap(
    name: string,
    field: string,
    value: unknown,
    { from, to }: { from: number; to: number },
  ): Promise<boolean> {
    const fields = this.#table(name)?.fields;
    if (fields?.get(field)?.version !== from) return false;
    fields.set(field, { version: to, json: JSON.stringify(value) });
    return true;
  }

  async count(name: string): Promise<number> {
    return this.#table(name)?.fields.size ?? 0;
  }

  async get<T>(name: string, field: string): Promise<T | undefined> {
    const stored = this.#table(name)?.fields.get(field);
    return stored && JSON.parse(stored.json);
  }

  async values<T>(name: string): Promise<T[]> {
    return [...(this.#table(name)?.fields.values() ?? [])].map(({ json }) => JSON.parse(json));
  }

  async remove(name: string, field: string): Promise<void> {
    this.#table(name)?.fields.delete(field);
  }

  async drop(names: string[]): Promise<void> {
    for (const name of names) this.#tables.delete(name);
  }

  async close(): Promise<void> {
    this.#stopSweeping();
  }

  #table(name: string): Table | undefined {
    const table = this.#tables.get(name);
    if (!table || table.expiresAt > this.#clock.now()) return table;
    this.#tables.delete(name);
    return undefined;
  }
}
