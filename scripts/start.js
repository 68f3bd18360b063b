import { build } from './workspace.js';

build();
// The command runs in this process, so that signals reach it.
process.argv.splice(2, 0, 'serve', '--welcome');
await import(new URL('../dist/invigil.js', import.meta.url).href);
