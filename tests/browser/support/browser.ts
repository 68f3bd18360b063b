import { findTool, until } from '@invigil/testing';
import { chromium } from 'playwright-core';

export function launchChromium() {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath: findTool('chromium'), args });
}

/** Opens a page, and collects in `page.problems` whatever it throws or logs as an error. */
export async function openPage(browser, url, options = {}) {
  const page = Object.assign(await browser.newPage(options), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => {
    // Chromium asks for an icon where a page names none.
    if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
      page.problems.push(message.text());
  });
  await page.goto(url);
  return page;
}

/** Returns a fingerprint of the picture in a tile, or `undefined` while the tile is blank. */
export function pictureOf(tile) {
  return tile.locator('video, canvas').evaluateAll(([source]) => {
    if (!(source?.videoWidth ?? source?.width)) return undefined;
    const context = new OffscreenCanvas(480, 270).getContext('2d');
    context.drawImage(source, 0, 0, 480, 270);
    const pixels = new Uint32Array(context.getImageData(0, 0, 480, 270).data.buffer);
    return new Set(pixels).size > 20 ? pixels.reduce((hash, pixel) => (hash * 31 + pixel) % 2 ** 32, 1) : undefined;
  });
}

/** Resolves when the tile has shown this many different pictures. */
export async function seeMoving(tile, count = 4) {
  const seen = new Set([undefined]);
  await until('the picture to move', async () => seen.add(await pictureOf(tile)).size > count);
}
