import { build } from 'vite';
import { ROOT } from '../../support/programs.ts';

let bundle;

/** Returns a script that gives a page the player library as the global `invigil`. The library is built only once. */
export async function playerScript() {
  const lib = { entry: `${ROOT}packages/player/src/index.ts`, formats: ['iife'], name: 'library' };
  bundle ??= build({ configFile: false, logLevel: 'error', build: { lib, write: false, minify: false } });
  return `${(await bundle)[0].output[0].code}; globalThis.invigil = library;`;
}
