import { fileStore } from './file-store.ts';
import { memoryStore } from './memory-store.ts';
import { hasPrivateFiles, privateFileStore, sweepPrivateFiles } from './private-file-store.ts';
import type { OpenStore } from './store.ts';

/** Opens a store on the local disk, or in memory where there is no disk, as on a page that is not served over TLS. */
export const localStore: OpenStore = () => {
  if (hasPrivateFiles()) return privateFileStore()();
  return typeof process === 'object' && 'getBuiltinModule' in process ? fileStore()() : memoryStore()();
};

let hasSwept = false;

/** Deletes the copies that earlier pages left behind. A page's first player calls this even if it needs no store. */
export async function sweepLeftovers(): Promise<void> {
  if (hasSwept || !hasPrivateFiles()) return;
  hasSwept = true;
  await sweepPrivateFiles();
}
