// This file is JavaScript so that a server can load it without a build.
import fs from 'node:fs';
import { join } from 'node:path';

/** Names a file or folder whatever it is renamed to. The time of birth tells apart two that had the same inode. */
export function idOf(pathOrDescriptor) {
  const stat = typeof pathOrDescriptor === 'number' ? fs.fstatSync : fs.statSync;
  const stats = stat(pathOrDescriptor, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino}-${stats.birthtimeNs}`;
}

/** Maps each name in a folder to its id. */
function entriesOf(folder) {
  const entries = fs.readdirSync(folder).map((name) => [name, idOf(join(folder, name))]);
  return Object.fromEntries(entries.filter(([, id]) => id));
}

/**
 * The synced length of each file and the synced entries of each folder. The notes outlive the process that makes them.
 * Each is a small file of its own, so that it can be written while a fault limits the size of files.
 */
export class SyncNotes {
  #folder;

  constructor(folder) {
    this.#folder = folder;
  }

  length(id) {
    return this.#read(id) ?? 0;
  }

  setLength(id, length) {
    this.#write(id, length);
  }

  setEntries(id, entries) {
    this.#write(id, entries);
  }

  /** Returns a folder's entries. It links to each file, so that one can come back if it is replaced without a sync. */
  list(folder) {
    const entries = entriesOf(folder);
    for (const [name, id] of Object.entries(entries)) {
      try {
        if (fs.statSync(join(folder, name)).isFile()) fs.linkSync(join(folder, name), this.#kept(id));
      } catch (error) {
        // It is linked already, or has just been renamed.
        if (error.code !== 'EEXIST' && error.code !== 'ENOENT') throw error;
      }
    }
    return entries;
  }

  /** Takes all that was not synced out of a folder, whose server must have ended. */
  dropUnsynced(folder) {
    const synced = this.#read(idOf(folder)) ?? {};
    for (const [name, id] of Object.entries(entriesOf(folder))) {
      if (synced[name] !== id) fs.rmSync(join(folder, name), { recursive: true });
    }
    for (const [name, id] of Object.entries(synced)) {
      const path = join(folder, name);
      if (!fs.existsSync(path) && fs.existsSync(this.#kept(id))) fs.linkSync(this.#kept(id), path);
      const stats = fs.statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) this.dropUnsynced(path);
      else if (stats?.size > this.length(id)) fs.truncateSync(path, this.length(id));
    }
  }

  #kept(id) {
    return join(this.#folder, `${id}.kept`);
  }

  #read(id) {
    const path = join(this.#folder, id);
    return fs.existsSync(path) ? JSON.parse(fs.readFileSync(path, 'utf8')) : undefined;
  }

  #write(id, note) {
    const path = join(this.#folder, id);
    fs.writeFileSync(`${path}.new`, JSON.stringify(note));
    fs.renameSync(`${path}.new`, path);
  }
}
