import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InvigilError, messageOf } from '@invigil/protocol';
import { z } from 'zod';
import { type ApiServer, request, requestJson } from '../../client/api.ts';
import { FileExistsError } from '../../files/atomic-write.ts';
import { type Folder, save } from './folder.ts';
import { withProgress } from './progress.ts';

/** The archive reads a whole recording before it lists its export files, which can take minutes. */
const TIMEOUT_MS = 5 * 60_000;

const sessionList = z.object({ sessions: z.array(z.object({ sentinel: z.string(), name: z.string() })) });
const file = z.object({ name: z.string(), path: z.string().startsWith('/') });
const fileList = z.object({ files: z.array(file.extend({ manifest: file })) });

export interface Selection {
  room: string;
  sentinel?: string;
  from?: number;
  to?: number;
}

/**
 * Saves the selected recordings, and prints the path of each file. A file that exists and may not be replaced is
 * skipped, and makes the export fail after the others are saved.
 */
export async function exportRoom(
  given: Omit<ApiServer, 'timeoutMs'>,
  selection: Selection,
  folder: Folder,
): Promise<void> {
  const server = { ...given, timeoutMs: TIMEOUT_MS };
  const room = encodeURIComponent(selection.room);
  const sentinels = await sentinelsOf(server, selection);
  await mkdir(folder.path, { recursive: true }).catch((cause: unknown) => {
    throw new Error(`--out: ${folder.path} cannot be used as a folder: ${messageOf(cause)}`, { cause });
  });

  let [skipped, unsigned] = [0, 0];
  const saveFile = async (name: string, path: string, label: string): Promise<void> => {
    try {
      await save(folder, name, () => download(server, path, label));
      console.log(join(folder.path, name));
    } catch (cause) {
      // A recording that fails its integrity check gets no manifest, but the other files are still saved.
      if (cause instanceof InvigilError && cause.code === 'bad_media' && !name.endsWith('.mp4')) {
        console.error(`${JSON.stringify(name)} was not saved: ${cause.message}`);
        unsigned++;
        return;
      }
      const reason = server.signal?.aborted ? 'the export was stopped.' : messageOf(cause);
      if (!(cause instanceof FileExistsError))
        throw new Error(`${JSON.stringify(name)} was not saved: ${reason}`, { cause });
      console.error(`Kept ${join(folder.path, name)}, which was there already.`);
      skipped++;
    }
  };

  let videos = 0;
  for (const [index, sentinel] of sentinels.entries()) {
    const { files } = await requestJson(
      server,
      `/v1/recordings/${room}/exports?${queryOf(sentinel, selection)}`,
      fileList,
    );
    const label = `Student ${index + 1} of ${sentinels.length}`;
    for (const { name, path, manifest } of files) {
      await saveFile(name, path, label);
      await saveFile(manifest.name, manifest.path, label);
    }
    videos += files.length;
  }
  if (videos === 0) throw new Error(`Nothing was recorded ${periodOf(selection)}. Check --from and --to.`);
  await saveFile('markers.csv', `/v1/rooms/${room}/markers.csv`, 'Markers');
  await saveFile('absences.csv', `/v1/recordings/${room}/absences.csv`, 'Absences');
  if (unsigned > 0) throw new Error(`${unsigned} of the videos have no manifest, because a recording fails its check.`);
  if (skipped > 0) throw new Error(`${skipped} of the files were not replaced. Give --overwrite, or another --out.`);
}

async function sentinelsOf(server: ApiServer, { room, sentinel }: Selection): Promise<string[]> {
  const { sessions } = await requestJson(server, `/v1/recordings/${encodeURIComponent(room)}`, sessionList);
  if (sessions.length === 0) throw new Error(`The room ${JSON.stringify(room)} has no recordings. Check --room.`);
  const all = [...new Set(sessions.map((each) => each.sentinel))];
  if (sentinel === undefined) return all;
  if (all.includes(sentinel)) return [sentinel];
  const named = sessions.filter(({ name }) => name.toLowerCase() === sentinel.trim().toLowerCase());
  const ids = [...new Set(named.map((each) => JSON.stringify(each.sentinel)))];
  const advice = ids.length > 0 ? `That is a name; give the id ${ids.join(' or ')}.` : 'Check --sentinel.';
  throw new Error(`The room has no recording of the Sentinel ${JSON.stringify(sentinel)}. ${advice}`);
}

/** A truncated download throws here, because Node compares the body with its `content-length`. */
async function* download(server: ApiServer, path: string, label: string): AsyncGenerator<Uint8Array> {
  const response = await request(server, path);
  try {
    yield* withProgress(response, label, Number(response.headers['content-length'] ?? 0));
  } catch (cause) {
    throw new Error(`the download broke off (${messageOf(cause)}). Run the export again.`, { cause });
  }
}

function queryOf(sentinel: string, { from, to }: Selection): URLSearchParams {
  return new URLSearchParams({ sentinel, from: String(from ?? ''), to: String(to ?? '') });
}

function periodOf({ from, to }: Selection): string {
  const iso = (time: number | undefined, open: string): string =>
    time === undefined ? open : new Date(time).toISOString();
  return `from ${iso(from, 'the start')} to ${iso(to, 'the end')}`;
}
