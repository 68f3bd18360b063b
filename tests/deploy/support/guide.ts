import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/programs.ts';

export const GUIDE = readFileSync(join(ROOT, 'docs/guide/deploy.md'), 'utf8');

/** Returns the first block of code in the deployment guide that contains this text. */
export function exampleWith(text) {
  const blocks = GUIDE.matchAll(/^( *)```\w+\n(.*?)^\1```/gms);
  const found = [...blocks].find(([, , code]) => code.includes(text));
  if (!found) throw new Error(`The guide has no example with ${text}.`);
  return found[2].replace(new RegExp(`^${found[1]}`, 'gm'), '');
}
