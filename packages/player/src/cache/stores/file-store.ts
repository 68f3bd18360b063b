import type { OpenStore } from './store.ts';

const NAME = /^invigil-player-(\d+)-/;

/** In Node, keeps a player's copy in files that only this user can read, inside `parent` or the temporary folder. */
export function fileStore(parent?: string): OpenStore {
  return async () => {
    // Node's modules are fetched at run time, because bundlers for browsers would try to resolve an import.
    const fs = process.getBuiltinModule('node:fs/promises');
    const root = parent ?? process.getBuiltinModule('node:os').tmpdir();
    const remove = (path: string): Promise<void> => fs.rm(path, { recursive: true, force: true });
    await fs.mkdir(root, { recursive: true });
    for (const name of await fs.readdir(root)) {
      const pid = NAME.exec(name)?.[1];
      if (!pid || isRunning(Number(pid))) continue;
      // A folder that belongs to another user cannot be deleted, and is left alone.
      await remove(`${root}/${name}`).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'EACCES' && error.code !== 'EPERM') throw error;
      });
    }
    const folder = await fs.mkdtemp(`${root}/invigil-player-${process.pid}-`);
    return {
      write: (block, bytes) => fs.writeFile(`${folder}/${block}`, bytes),
      read: (block) => fs.readFile(`${folder}/${block}`),
      delete: (block) => remove(`${folder}/${block}`),
      close: () => remove(folder),
    };
  };
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
