// Finds the recordings and exports at a path, and checks them. This takes no lock and writes nothing.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '@invigil/protocol';
import type { PublicKey } from '../signing/keys.ts';
import { ifMissing } from '../store/files.ts';
import { archiveOf } from '../store/format.ts';
import { isRecordingName, isRoomFolderName, Layout, recordingPaths } from '../store/layout.ts';
import type { Findings } from './findings.ts';
import { MANIFEST_SUFFIX } from './manifest.ts';
import { verifyExport } from './verify-export.ts';
import { verifyRecording } from './verify-recording.ts';

export type Verdict = { path: string } & (({ isIntact: true } & Findings) | { isIntact: false; problem: string });

/** Yields a verdict on each recording and export at `path`, which may name one of them or a folder that holds them. */
export async function* verifyPath(path: string, key: PublicKey): AsyncGenerator<Verdict> {
  const found = await stat(path).catch(ifMissing);
  if (!found) throw new Error(`${path} is not there.`);
  if (!found.isDirectory()) {
    if (isRecordingFile(basename(path))) yield* verifyPath(dirname(path), key);
    else yield await verdictOf(videoOf(path), verifyExport(videoOf(path), key));
    return;
  }
  const names = (await readdir(path)).sort();
  const layout = new Layout(path);
  if (names.includes(basename(layout.format))) yield* verifyDataFolder(layout, key);
  else if (names.some(isRecordingFile)) yield await verdictOf(path, verifyRecording(recordingPaths(path), key));
  else {
    for (const video of new Set(names.map(videoOf).filter((name) => name.endsWith('.mp4')))) {
      yield await verdictOf(join(path, video), verifyExport(join(path, video), key));
    }
    for (const name of names.filter((each) => isRecordingName(each) || /^shard-\d+$/.test(each))) {
      yield* verifyPath(join(path, name), key);
    }
  }
}

async function* verifyDataFolder(layout: Layout, key: PublicKey): AsyncGenerator<Verdict> {
  try {
    archiveOf(await readFile(layout.format, 'utf8'), layout);
  } catch (cause) {
    throw new Error(`The data folder ${layout.root} cannot be checked: ${messageOf(cause)}`, { cause });
  }
  for (const room of ((await readdir(layout.rooms).catch(ifMissing)) ?? []).filter(isRoomFolderName).sort()) {
    // This includes recordings that were renamed, or set aside as damaged.
    const folders = (await readdir(layout.room(room), { withFileTypes: true })).filter((each) => !each.isFile());
    for (const folder of folders.map(({ name }) => join(layout.room(room), name)).sort()) {
      yield await verdictOf(folder, verifyRecording(recordingPaths(folder), key, room));
    }
  }
}

/** Any error, such as an unreadable file, becomes a failed verdict, so that the other files are still checked. */
function verdictOf(path: string, check: Promise<Findings>): Promise<Verdict> {
  return check.then(
    (findings) => ({ path, isIntact: true, ...findings }),
    (error: unknown) => ({ path, isIntact: false, problem: messageOf(error) }),
  );
}

function isRecordingFile(name: string): boolean {
  const { description, media, index, seal } = recordingPaths('');
  return [description, media, index, seal].includes(name);
}

function videoOf(path: string): string {
  return path.endsWith(MANIFEST_SUFFIX) ? path.slice(0, -MANIFEST_SUFFIX.length) : path;
}
