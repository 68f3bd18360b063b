import { build } from 'vite';
import { ROOT } from '../../support/programs.ts';
import { installProbe } from './display-probe.ts';

let bundle;

/**
 * An emptied page of the console, and so under its content security policy, with the library as `invigil` and a `probe`.
 * It can fetch each of `clips` by its name. `script` runs in it before anything that a browser counts as a gesture.
 */
export async function openDisplayPage(browser, url, clips, script = () => {}) {
  const lib = { entry: `${ROOT}packages/player/src/index.ts`, formats: ['iife'], name: 'library' };
  bundle ??= build({ configFile: false, logLevel: 'error', build: { lib, write: false, minify: false } });
  const page = Object.assign(await browser.newPage(), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.message));
  const clipAt = (address) => clips[new URL(address).pathname.slice(1)];
  await page.route(
    (address) => clipAt(address) !== undefined,
    (route) => route.fulfill({ body: clipAt(route.request().url()).bytes }),
  );
  // Only the console's policy is wanted, not the cost of starting it.
  await page.route('**/assets/**', (route) => route.abort());
  await page.addInitScript(`
    ${(await bundle)[0].output[0].code};
    globalThis.invigil = library;
    (${installProbe})();
    addEventListener('load', () => {
      document.body.replaceChildren();
      setTimeout(${script});
    });
  `);
  await page.goto(url);
  return page;
}
