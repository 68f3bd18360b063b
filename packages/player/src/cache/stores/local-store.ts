import { fileStore } from './file-store.ts';
import { memoryStore } from './memory-store.ts';
import { hasPrivateFiles, privateFileStore, sweepPrivateFiles } from './private-file-store.ts';
import type { OpenStore } from './store.ts';

/** The disk where there is one. A page that is not served over TLS has none. */
export const localStore: OpenStore = () => {
  if (hasPrivateFiles()) return privateFileStore()();
  return typeof process === 'object' && 'getBuiltinModule' in process ? fileStore()() : memoryStore()();
};

let swept: Promise<void> | undefined;

/** A page's first player clears up after earlier pages, also if it needs no store itself. */
export async function sweepLeftovers(): Promise<void> {
  if (swept || !hasPrivateFiles()) return;
  swept = sweepPrivateFiles();
  await swept;
}
