import type { Clock } from '@invigil/primitives';
import type { Limits } from '@invigil/protocol';
import type { Registry as Metrics } from 'prom-client';
import type { Tokens } from '../access/tokens.ts';
import type { Bus } from '../bus/bus.ts';
import type { MemoryLimit } from '../clients/memory-limit.ts';
import type { Log } from '../log.ts';
import type { Registry } from '../registry/registry.ts';

/** What every service is given. */
export interface Context {
  clock: Clock;
  log: Log;
  metrics: Metrics;
  tokens: Tokens;
  bus: Bus;
  registry: Registry;
  limits: Limits;
  memory: MemoryLimit;
  windowMs: number;
  /** How long a room is kept, unless its exam says otherwise. When it is undefined, rooms are kept forever. */
  retentionDays: number | undefined;
}

export interface Service {
  /** Called once the port is open. It starts the work that a process must not begin if it then fails to start. */
  listening?(): void;
  /**
   * Sends the clients to other nodes over about `spreadMs`, finishes the work that was accepted, and frees everything.
   */
  stop(spreadMs: number): Promise<void>;
}
