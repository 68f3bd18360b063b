import { randomUUID } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { z } from 'zod';
import { ifMissing, syncParents, writeAtomically } from './files.ts';
import type { Layout } from './layout.ts';

const FORMAT_VERSION = 1;

const formatFile = z.object({ format: z.number(), archive: z.string().optional() });

/** Checks the format of a data folder, or sets up a new one. Returns the archive's id. */
export async function openFormat(layout: Layout): Promise<string> {
  const json = await readFile(layout.format, 'utf8').catch(ifMissing);
  const archive = json === undefined ? randomUUID() : archiveOf(json, layout);
  for (const folder of [layout.rooms, layout.deleted]) await mkdir(folder, { recursive: true, mode: 0o700 });
  if (json === undefined) {
    await syncParents(layout.root);
    await writeAtomically(layout.format, `${JSON.stringify({ format: FORMAT_VERSION, archive })}\n`);
  }
  return archive;
}

/** Returns the archive's id from `format.json`. Throws if this version cannot read the folder's format. */
export function archiveOf(json: string, layout: Layout): string {
  let found: z.infer<typeof formatFile>;
  try {
    found = formatFile.parse(JSON.parse(json));
  } catch (cause) {
    throw new Error(`${layout.format} is damaged. Restore it from a backup.`, { cause });
  }
  if (found.format === FORMAT_VERSION && found.archive) return found.archive;
  throw new Error(`it is in format ${found.format}, and this version reads format ${FORMAT_VERSION}. Upgrade Invigil.`);
}
