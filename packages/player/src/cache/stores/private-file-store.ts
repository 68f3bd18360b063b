// Each store is a folder in the origin's private file system. Its page holds a Web Lock of the same name, so a folder
// without a lock was left by a page that has closed.
import type { OpenStore } from './store.ts';

const PREFIX = 'invigil-player-';

export function hasPrivateFiles(): boolean {
  return (
    typeof FileSystemFileHandle === 'function' &&
    'createWritable' in FileSystemFileHandle.prototype &&
    'locks' in navigator
  );
}

/** Keeps a player's copy in the browser's private file system, which needs a secure context. */
export function privateFileStore(): OpenStore {
  return async () => {
    if (!hasPrivateFiles())
      throw new Error('this page has no private file system. Serve it over TLS, or use memoryStore.');
    await sweepPrivateFiles();
    const name = PREFIX + crypto.randomUUID();
    const unlock = await new Promise<() => void>((resolve, reject) => {
      navigator.locks.request(name, () => new Promise<void>((release) => resolve(release))).catch(reject);
    });
    const root = await navigator.storage.getDirectory();
    const folder = await root.getDirectoryHandle(name, { create: true });
    return {
      async write(block, bytes) {
        const file = await (await folder.getFileHandle(String(block), { create: true })).createWritable();
        await new Blob([bytes]).stream().pipeTo(file);
      },
      async read(block) {
        const file = await (await folder.getFileHandle(String(block))).getFile();
        return new Uint8Array(await file.arrayBuffer());
      },
      delete: (block) => folder.removeEntry(String(block)).catch(ifMissing),
      close: () => root.removeEntry(name, { recursive: true }).catch(ifMissing).finally(unlock),
    };
  };
}

export async function sweepPrivateFiles(): Promise<void> {
  // Some browsers refuse access in a private window. No copy can have been stored there, so none needs deleting.
  const root = await navigator.storage.getDirectory().catch((error: Error) => {
    if (error.name !== 'SecurityError') throw error;
  });
  for await (const name of root?.keys() ?? []) {
    if (!name.startsWith(PREFIX)) continue;
    await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
      if (lock) await root?.removeEntry(name, { recursive: true }).catch(ifMissing);
    });
  }
}

function ifMissing(error: Error): void {
  if (error.name !== 'NotFoundError') throw error;
}
