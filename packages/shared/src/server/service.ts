import type { Registry as Metrics } from 'prom-client';
import type { Bus } from '../bus/bus.ts';
import type { Clock } from '../clock.ts';
import type { Exams } from '../exams.ts';
import type { Log } from '../log.ts';
import type { Limits } from '../protocol/limits.ts';
import type { Registry } from '../registry/registry.ts';
import type { Tokens } from '../tokens.ts';
import type { MemoryLimit } from './memory-limit.ts';

/** What every service is given. */
export interface Context {
  clock: Clock;
  log: Log;
  metrics: Metrics;
  tokens: Tokens;
  bus: Bus;
  registry: Registry;
  exams: Exams;
  limits: Limits;
  memory: MemoryLimit;
  windowMs: number;
  /** How long a room is kept, unless its exam says otherwise. Without it, for good. */
  retentionDays: number | undefined;
}

export interface Service {
  /** Called once the port is open, for what must not happen in a process that then fails to start. */
  listening?(): void;
  /** Sends its clients elsewhere over about `spreadMs`, finishes what it has accepted, and lets go of everything. */
  stop(spreadMs: number): Promise<void>;
}
