import type { OpenStore } from './store.ts';

/** Keeps a player's copy in memory. */
export function memoryStore(): OpenStore {
  return async () => {
    const blocks = new Map<number, Uint8Array>();
    return {
      write: async (block, bytes) => void blocks.set(block, bytes),
      async read(block) {
        const bytes = blocks.get(block);
        if (!bytes) throw new Error(`There is no block ${block}.`);
        return bytes;
      },
      delete: async (block) => void blocks.delete(block),
      close: async () => blocks.clear(),
    };
  };
}
