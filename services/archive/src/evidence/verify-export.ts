import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { PublicKey } from '../signing/keys.ts';
import { Discrepancy } from '../signing/statement.ts';
import { ifMissing, readAhead, withFile } from '../store/files.ts';
import { describeSender, type Findings, remarksOn } from './findings.ts';
import { MANIFEST_SUFFIX, parseManifest } from './manifest.ts';
import { describeMismatch, matchesAt } from './mismatch.ts';

/** Checks an MP4 against the manifest beside it, and throws the first `Discrepancy`. */
export async function verifyExport(path: string, key: PublicKey): Promise<Findings> {
  const text = await readFile(path + MANIFEST_SUFFIX, 'utf8').catch(ifMissing);
  if (text === undefined) throw new Discrepancy(`its manifest, ${basename(path)}${MANIFEST_SUFFIX}, is not beside it`);
  const manifest = parseManifest(text).checkedBy(key);
  if (!(await stat(path).catch(ifMissing))) throw new Discrepancy('it was removed: only its manifest is there');

  await withFile(path, 'r', async (handle) => {
    const file = await readAhead(handle);
    let offset = 0;
    for (const [index, part] of manifest.parts.entries()) {
      const { bytes, startTime } = part;
      if (!(await matchesAt(file, offset, part))) {
        const name = startTime === undefined ? 'its header' : `the part from ${new Date(startTime).toJSON()}`;
        const mismatch = await describeMismatch(
          file,
          { offset, bytes },
          manifest.parts.slice(index + 1),
          manifest.bytes,
        );
        throw new Discrepancy(`${name} (bytes ${offset} to ${offset + bytes - 1}) ${mismatch}`);
      }
      offset += bytes;
    }
    if (file.size > offset) throw new Discrepancy(`something was added after its ${offset} bytes`);
  });

  const [from, to, signed] = [manifest.startTime, manifest.endTime, manifest.signedAt].map((time) =>
    new Date(time).toJSON(),
  );
  return {
    summary: `${describeSender(manifest)}, ${from} to ${to}, signed ${signed}`,
    remarks: manifest.sessions.flatMap((each) =>
      remarksOn(each, each).map((text) => `Session ${each.session}: ${text}`),
    ),
  };
}
