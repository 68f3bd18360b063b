import type { Log } from '@invigil/shared';
import pino from 'pino';
import pretty from 'pino-pretty';

/** Logs to standard error: readable lines on a terminal, and JSON anywhere else. */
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
