import type { Log } from '@invigil/shared';
import pino from 'pino';
import pretty from 'pino-pretty';

/** Lines for people in a terminal, and JSON for whatever collects them elsewhere. */
export function createLog(level: string): Log {
  if (process.stderr.isTTY) {
    return pino(
      { level, base: null },
      pretty({ destination: 2, sync: true, singleLine: true, translateTime: 'SYS:HH:MM:ss' }),
    );
  }
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: pino.stdTimeFunctions.isoTime }, pino.destination(2));
}
