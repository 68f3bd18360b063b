import { execFileSync } from 'node:child_process';
import { findTool, mediaPath } from '@invigil/testing';
import { openPage } from './browser.ts';
import { playerScript } from './player-bundle.ts';

/**
 * Opens a page on a server's origin, with the player library as `invigil` and an empty `#screen`.
 * In the page, `watch(player)` keeps the player as `window.player`, and its events in `window.events`.
 */
export async function openPlayerPage(browser, url) {
  const page = await openPage(browser, `${url}/healthz`);
  await page.addScriptTag({ content: await playerScript() });
  await page.evaluate(() => {
    document.body.innerHTML = '<div id="screen" style="width: 960px"></div>';
    window.watch = (player) => {
      Object.assign(window, { player, events: [] });
      for (const name of ['state', 'buffering', 'collection', 'selected', 'picture', 'gap', 'ended', 'error']) {
        player.on(name, (value) => events.push({ name, value: name === 'error' ? value.message : value }));
      }
    };
  });
  return page;
}

/** Where the desktop footage has its frame number, by the footage's height. */
const CORNERS = { 1080: [1832, 1044, 68, 28], 270: [458, 260, 18, 8] };
const references = {};

/** Reads the frame number of the desktop footage off a `<video>` or `<canvas>`, or `undefined` if none is shown. */
export async function frameNumber(locator) {
  const seen = await locator.evaluateAll(([source], corners) => {
    const height = source?.videoHeight ?? source?.height;
    if (!corners[height]) return undefined;
    const [x, y, w, h] = corners[height];
    const context = new OffscreenCanvas(w, h).getContext('2d');
    context.drawImage(source, x, y, w, h, 0, 0, w, h);
    return { height, pixels: [...context.getImageData(0, 0, w, h).data].filter((_, index) => index % 4 === 1) };
  }, CORNERS);
  if (!seen) return undefined;
  const { height, pixels } = seen;
  const [x, y, w, h] = CORNERS[height];
  const args = ['-v', 'error', '-i', mediaPath(`desktop-${height}p.mp4`), '-vf', `crop=${w}:${h}:${x}:${y}`];
  references[height] ??= execFileSync(findTool('ffmpeg'), [...args, '-pix_fmt', 'gray', '-f', 'rawvideo', '-']);
  const distances = Array.from({ length: 300 }, (_, frame) =>
    pixels.reduce((sum, pixel, index) => sum + Math.abs(pixel - references[height][frame * w * h + index]), 0),
  );
  const least = Math.min(...distances);
  return least / pixels.length < 10 ? distances.indexOf(least) : undefined;
}
