// A data folder with one session of real footage, and the means to get at its files.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFrame } from '@invigil/protocol';
import { desktop, SESSION, scratchFolder, sessionInfo, TestClock, testLog } from '@invigil/testing';
import { verifyPath } from '../evidence/verify.ts';
import { Disk } from '../store/disk.ts';

export const START = Date.parse('2026-06-15T08:00Z');

/** Frame 0 is a keyframe. The frames after it are small, which keeps the files so. */
export const record = (sequences, isClosed = false) => ({
  info: sessionInfo(),
  init: desktop.init,
  isClosed,
  fragments: sequences.map((sequence) => ({
    ...{ sequence, startTime: START + sequence * 200, arrivalTime: START + sequence * 200 + 250 },
    ...{ duration: 200, framerate: 5, isJoin: sequence === 0 },
    frame: createFrame(SESSION, desktop.fragments[sequence]),
  })),
});

export const mediaOf = (sequences) =>
  Buffer.concat([desktop.init, ...sequences.map((each) => desktop.fragments[each])]);

export class DataFolder {
  folder = scratchFolder();
  clock = new TestClock(START + 60_000);
  log = testLog();

  async open(context = {}) {
    await this.close();
    this.disk = await Disk.open(this.folder.path, { clock: this.clock, log: this.log, ...context });
    this.key = this.disk.signingKey.publicKey;
    return this.disk;
  }

  async close() {
    await this.disk?.close();
    this.disk = undefined;
  }

  async remove() {
    await this.close();
    this.folder.remove();
  }

  get recording() {
    const media = readdirSync(this.folder.path, { recursive: true }).find((name) => name.endsWith('media.mp4'));
    this.found = media ? dirname(join(this.folder.path, media)) : this.found;
    return this.found;
  }

  /** The recording's files by name. */
  get files() {
    const folder = this.recording;
    return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  }

  set files(files) {
    const folder = this.recording;
    for (const name of readdirSync(folder)) rmSync(join(folder, name));
    for (const [name, bytes] of Object.entries(files)) if (bytes) writeFileSync(join(folder, name), bytes);
  }

  async verdict(key = this.key) {
    for await (const verdict of verifyPath(this.folder.path, key)) return verdict;
  }
}
