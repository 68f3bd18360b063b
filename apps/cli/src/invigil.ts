#!/usr/bin/env node
import { messageOf } from '@invigil/protocol';
import { createProgram } from './program.ts';

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(`invigil: ${messageOf(error)}`);
  process.exitCode = 1;
}
// A service that failed to start leaves timers behind, so the process is ended here. The empty write waits until
// earlier output has reached a pipe.
process.stdout.write('', () => process.exit());
