import { installProbe } from './display-probe.ts';
import { playerScript } from './player-bundle.ts';

/**
 * Opens an emptied page of the console, so that its content security policy applies. The page has the library as
 * `invigil` and a `probe`, and can fetch each of `clips` by name. `script` runs before the page has had any gesture.
 */
export async function openDisplayPage(browser, url, clips, script = () => {}) {
  const page = Object.assign(await browser.newPage(), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.message));
  const clipAt = (address) => clips[new URL(address).pathname.slice(1)];
  await page.route(
    (address) => clipAt(address) !== undefined,
    (route) => route.fulfill({ body: clipAt(route.request().url()).bytes }),
  );
  // The console's scripts are blocked, because the tests need only its policy and starting it is slow.
  await page.route('**/assets/**', (route) => route.abort());
  await page.addInitScript(`
    ${await playerScript()}
    (${installProbe})();
    addEventListener('load', () => {
      document.body.replaceChildren();
      setTimeout(${script});
    });
  `);
  await page.goto(url);
  return page;
}
