// Preloaded into a service. At SIGUSR2 it collects its garbage, which would hide a leak, and prints what is left.
import { readdirSync } from 'node:fs';

process.on('SIGUSR2', () => {
  // Buffers leave the count only at the collection after the one that freed them.
  globalThis.gc();
  globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  console.log(`probe ${JSON.stringify({ rss, heapUsed, external, handles: readdirSync('/dev/fd').length })}`);
});
