import { readFile } from 'node:fs/promises';
import { type PublicKey, parsePublicKey, verifyPath } from '@invigil/archive/evidence';
import { decodeText } from '../../files/decode-text.ts';

/** Prints a verdict on everything that it finds, and fails at the end if any is bad. */
export async function verify(paths: readonly string[], givenKey: string): Promise<void> {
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
  const cure = 'Give what "invigil public-key" prints, or a file that holds it.';
  const inFile = (): Promise<string> =>
    readFile(given).then(decodeText, (cause: NodeJS.ErrnoException) => {
      throw new Error(`--public-key is neither a public key nor a file that can be read (${cause.code}). ${cure}`, {
        cause,
      });
    });
  const key = parsePublicKey(given) ?? parsePublicKey(await inFile());
  if (!key) throw new Error(`--public-key names a file that holds no public key. ${cure}`);
  return key;
}

/** A file's name must not be able to forge a line of the report. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '\uFFFD');
}
