// Node loads this before a server whose power is to be cut. For each file and folder in CHAOS_DISK, it keeps a note
// of what has been synced. Whatever the server writes in a way that is not watched here counts as never synced.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { idOf, SyncNotes } from './sync-notes.js';

const root = process.env.CHAOS_DISK;
const notes = new SyncNotes(process.env.CHAOS_SYNC_NOTES);
const folderSyncs = { begun: 0, ended: new Map() };
/** The id of each file that was opened with `O_DSYNC`, by its descriptor. */
const syncing = new Map();

/** The system has had time to write out what an earlier process left behind. */
function noteAll(path) {
  const stats = fs.statSync(path);
  if (!stats.isDirectory()) return notes.setLength(idOf(path), stats.size);
  notes.setEntries(idOf(path), notes.list(path));
  for (const name of fs.readdirSync(path)) noteAll(join(path, name));
}

/** `before` is called with the method's arguments. What it returns is called with the result, if the method succeeds. */
function watch(handle, methods, before) {
  for (const method of methods) {
    const original = handle[method].bind(handle);
    handle[method] = async (...args) => {
      const after = before(...args);
      const result = await original(...args);
      after(result);
      return result;
    };
  }
}

function watchFolder(handle, path) {
  watch(handle, ['sync', 'datasync'], () => {
    const entries = notes.list(path);
    // Syncs may end in any order, and a later one has seen all that an earlier one has.
    const turn = ++folderSyncs.begun;
    const id = idOf(handle.fd);
    return () => {
      if (turn < folderSyncs.ended.get(id)) return;
      folderSyncs.ended.set(id, turn);
      notes.setEntries(id, entries);
    };
  });
}

function watchFile(handle, flags) {
  const id = idOf(handle.fd);
  const size = () => fs.fstatSync(handle.fd).size;
  const noteIfShorter = () => size() < notes.length(id) && notes.setLength(id, size());
  noteIfShorter();
  watch(handle, ['truncate'], () => noteIfShorter);
  watch(handle, ['sync', 'datasync'], () => {
    const length = size();
    return () => notes.setLength(id, length);
  });
  if (flags & fs.constants.O_DSYNC) syncing.set(handle.fd, id);
}

// A write to such a file syncs its own bytes, and not those before them.
const { writev } = fs;
fs.writev = (fd, parts, offset, done) =>
  writev(fd, parts, offset, (error, bytesWritten) => {
    const id = syncing.get(fd);
    const length = id && notes.length(id);
    if (id && !error && offset <= length) notes.setLength(id, Math.max(length, offset + bytesWritten));
    done(error, bytesWritten);
  });

const { open } = fs.promises;
fs.promises.open = async (path, flags, mode) => {
  const handle = await open(path, flags, mode);
  syncing.delete(handle.fd);
  if (!String(path).startsWith(root)) return handle;
  if (fs.fstatSync(handle.fd).isDirectory()) watchFolder(handle, path);
  else watchFile(handle, flags);
  return handle;
};
syncBuiltinESMExports();
noteAll(root);
