import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { PublicKey } from '../signing/keys.ts';
import { parseSeal } from '../signing/seal.ts';
import { Discrepancy } from '../signing/statement.ts';
import { ifMissing, readAhead, readAt, withFile } from '../store/files.ts';
import { sha256 } from '../store/hash-chain.ts';
import { decodeEntries, ENTRY_BYTES } from '../store/index-file.ts';
import { type RecordingPaths, recordingName, roomFolderName } from '../store/layout.ts';
import type { Description } from '../store/recovery.ts';
import { checkChain } from './check-chain.ts';
import { describeSender, type Findings, FragmentCounter, fragments, remarksOn } from './findings.ts';

const UNSEALED = 'it is still being recorded, or its archive crashed and has not run since';

/**
 * Checks a recording against its seal, and throws the first `Discrepancy`. If `roomFolder` is given, the recording must
 * also lie in the right room's folder under its own name.
 */
export async function verifyRecording(paths: RecordingPaths, key: PublicKey, roomFolder?: string): Promise<Findings> {
  for (const path of [paths.description, paths.media, paths.index]) {
    if (!(await stat(path).catch(ifMissing))) throw new Discrepancy(`${basename(path)} was removed`);
  }
  const sealText = await readFile(paths.seal, 'utf8').catch(ifMissing);
  if (sealText === undefined) throw new Discrepancy(`it has no seal: that was removed, or ${UNSEALED}`);
  const seal = parseSeal(sealText).checkedBy(key);
  const json = await readFile(paths.description);
  if (sha256(json) !== seal.description) throw new Discrepancy('session.json was altered');
  const description: Description = JSON.parse(json.toString());

  const counter = new FragmentCounter();
  await withFile(paths.media, 'r', (mediaFile) =>
    withFile(paths.index, 'r', async (index) => {
      const [media, { size: indexBytes }] = [await readAhead(mediaFile), await index.stat()];
      const entries = (position: number, count: number) =>
        decodeEntries(index, position, Math.max(0, Math.min(count, Math.floor(indexBytes / ENTRY_BYTES) - position)));
      await checkChain({ initBytes: description.initBytes, media, entries }, seal, (entry) => counter.add(entry));

      if (media.size > seal.bytes || indexBytes > seal.fragments * ENTRY_BYTES) {
        const added = `something was added after the ${fragments(seal.fragments)} that the seal covers`;
        throw new Discrepancy(seal.state === 'closed' ? added : `${added}, or ${UNSEALED}`);
      }
      if (roomFolder === undefined) return;
      const name = recordingName(description, await readAt(mediaFile, 0, description.initBytes));
      if (roomFolder !== roomFolderName(description.room) || basename(paths.folder) !== name) {
        throw new Discrepancy(`it was moved or renamed: it is ${describeSender(description)}`);
      }
    }),
  );
  return {
    summary: `${describeSender(description)}, ${fragments(seal.fragments)}, sealed ${new Date(seal.sealedAt).toJSON()}`,
    remarks: remarksOn(seal, counter.counts),
  };
}
