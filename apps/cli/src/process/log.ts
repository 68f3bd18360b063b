import type { Log } from '@invigil/shared';
import pino from 'pino';
import { prettyFactory } from 'pino-pretty';

/** Logs to standard error: readable lines on a terminal, and JSON anywhere else. */
export function createLog(level: string): Log {
  if (process.stderr.isTTY) {
    // Once the terminal is closed, a line has nowhere to go, and that must not interrupt a clean stop.
    const terminal = process.stderr.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EIO') throw error;
    });
    const format = prettyFactory({ singleLine: true, translateTime: 'SYS:HH:MM:ss' });
    return pino({ level, base: null }, { write: (line) => terminal.write(format(line)) });
  }
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: pino.stdTimeFunctions.isoTime }, pino.destination(2));
}
