import { readFile } from 'node:fs/promises';
import { type PublicKey, parsePublicKey, verifyPath } from '@invigil/archive/evidence';
import { decodeText } from '../../files/decode-text.ts';

/** Prints a verdict on each recording and export under the paths, and throws at the end if any has failed. */
export async function printVerdicts(paths: readonly string[], givenKey: string): Promise<void> {
  const key = await readPublicKey(givenKey);
  let [checked, failed] = [0, 0];
  for (const path of paths) {
    const before = checked;
    for await (const verdict of verifyPath(path, key)) {
      checked++;
      if (!verdict.isIntact) failed++;
      const lines = verdict.isIntact ? [verdict.summary, ...verdict.remarks] : [verdict.problem];
      console.log(printable(`${verdict.isIntact ? 'intact' : 'FAILED'}  ${verdict.path}`));
      for (const line of lines) console.log(printable(`        ${line}`));
    }
    if (checked === before) throw new Error(`${path} holds no recording and no export.`);
  }
  if (failed > 0) throw new Error(`${failed} of ${checked} failed the check.`);
}

async function readPublicKey(given: string): Promise<PublicKey> {
  const advice = 'Give what "invigil public-key" prints, or a file that holds it.';
  const inFile = (): Promise<string> =>
    readFile(given).then(decodeText, (cause: NodeJS.ErrnoException) => {
      throw new Error(`--public-key is neither a public key nor a file that can be read (${cause.code}). ${advice}`, {
        cause,
      });
    });
  const key = parsePublicKey(given) ?? parsePublicKey(await inFile());
  if (!key) throw new Error(`--public-key names a file that holds no public key. ${advice}`);
  return key;
}

/** Replaces control characters, so that a file's name cannot forge a line of the report. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '\uFFFD');
}
