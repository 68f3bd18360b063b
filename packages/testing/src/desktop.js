// Provides a real screen to capture. This file is JavaScript so that the benchmarks can load it without a build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findTool } from '@invigil/scripts/system-tools';
import { chromium } from 'playwright-core';

const START_MS = 60_000;
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--ozone-platform=x11',
  '--auto-select-screen-capture-source',
  '--auto-accept-camera-and-microphone-capture',
  '--use-fake-device-for-media-stream',
];

/**
 * Starts Xvfb and a headed Chromium on it, in which `getDisplayMedia` gets that whole screen without asking.
 * The camera and microphone are Chromium's test patterns.
 * @param {{ width?: number, height?: number, args?: string[] }} [options]
 * @returns {Promise<{ browser: import('playwright-core').Browser, stop(): Promise<void> }>}
 */
export async function launchDesktop({ width = 1280, height = 720, args = [] } = {}) {
  const screen = ['-displayfd', '3', '-screen', '0', `${width}x${height}x24`, '-nolisten', 'tcp'];
  const xvfb = spawn(findTool('Xvfb') ?? 'Xvfb', screen, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const stopXvfb = () => {
    process.off('exit', stopXvfb);
    xvfb.kill();
  };
  process.on('exit', stopXvfb);
  try {
    await once(xvfb, 'spawn');
    const pipe = /** @type {import('node:stream').Readable} */ (xvfb.stdio[3]);
    /** @type {Buffer[]} */
    const [number] = await once(pipe, 'data', { signal: AbortSignal.timeout(START_MS) });
    const browser = await chromium.launch({
      executablePath: findTool('chromium'),
      headless: false,
      env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
      args: [...FLAGS, '--window-position=0,0', `--window-size=${width},${height}`, ...args],
    });
    return { browser, stop: () => browser.close().finally(stopXvfb) };
  } catch (error) {
    stopXvfb();
    throw error;
  }
}
