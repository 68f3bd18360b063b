import {
  findTool,
  freePort,
  lacks,
  loadClip,
  mediaPath,
  Program,
  scratchFolder,
  startProxy,
  until,
} from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Sending } from '../support/clients.ts';
import { FRAGMENTED, ROOT } from '../support/programs.ts';
import { Stack } from '../support/stack.ts';
import { launchChromium, openPage, pictureOf, seeMoving } from './support/browser.ts';
import { frameNumber } from './support/player-page.ts';

describe.skipIf(lacks('chromium', 'ffmpeg'))('the wall', () => {
  let browser;
  let stack;
  beforeAll(async () => {
    [browser, stack] = await Promise.all([launchChromium(), Stack.single()]);
  });
  afterAll(() => browser.close().then(() => stack.stop()));

  async function openWall(test, room, edge = stack.edges[0]) {
    const page = await openPage(browser, `${edge.url}/rooms/${room.path}#token=${await room.token('proctor')}`);
    test.onTestFinished(() => page.close());
    return { page, tile: page.locator('figure') };
  }

  /** Resolves when the tile shows another picture than it did before `change`. */
  async function seeChange(tile, change) {
    const before = await until('a picture', () => pictureOf(tile));
    await change();
    await until('another picture', async () => ![before, undefined].includes(await pictureOf(tile)));
  }

  it('shows a stream that ffmpeg has been sending for a while, named and moving', async (test) => {
    const room = stack.room('Maths / 7b <i>');
    const name = '<img src=x onerror=alert(1)> Ünal';
    const url = `${stack.ingests[0].url}/v1/ingest/screen?token=${await room.token('sentinel', { name })}`;
    const source = ['-re', '-i', mediaPath('encoders/ffmpeg-keyframe-25s.mp4'), '-c', 'copy'];
    const ffmpeg = await new Program(findTool('ffmpeg'), [...source, ...FRAGMENTED, url]).start();
    test.onTestFinished(() => ffmpeg.stop());
    await (await room.joined()).wait('fragment', { sequence: 15 });

    const { page, tile } = await openWall(test, room);
    await seeMoving(tile);

    expect(await tile.locator('bdi').textContent()).toBe(name);
    expect([await page.locator('h1').textContent(), page.url().includes('token'), page.problems]).toEqual([
      room.id,
      false,
      [],
    ]);
  });

  it('keeps the tile of a student who has gone, and goes on at another resolution', async (test) => {
    const room = stack.room();
    const { page, tile } = await openWall(test, room);
    await page.getByText('Nobody is here yet').waitFor();
    const small = await room.sharing();
    await small.play(0, 5);
    await until('a picture', () => pictureOf(tile));

    small.client.socket.terminate();
    await tile.getByText('Offline for 0:0').waitFor();
    await seeChange(tile, async () =>
      (await new Sending({ clip: loadClip('desktop-1080p.mp4') }).open(await room.sentinel())).play(75, 80),
    );

    expect([await tile.count(), await tile.getByText('Offline').count(), page.problems]).toEqual([1, 0, []]);
  });

  it('says when its connection is lost, and goes on by itself', async (test) => {
    const room = stack.room();
    const link = await startProxy(stack.edges[0].url);
    test.onTestFinished(link.stop);
    const session = await room.sharing();
    await session.play(0, 5);
    const { page, tile } = await openWall(test, room, link);

    await until('a picture', () => pictureOf(tile));

    link.cut();
    await page.getByText('Connection lost').waitFor();
    await session.play(5, 40);
    link.mend();

    await until('the fortieth frame', () => frameNumber(tile.locator('canvas')).then((number) => number === 39));
    expect(await page.locator('output').textContent()).toBe('1 of 1 online');
  });

  it('asks for a link when its token is refused, and says when a room is not open to it', async (test) => {
    const room = stack.room();
    const page = await openPage(browser, `${stack.edges[0].url}/rooms/other#token=nonsense`);
    test.onTestFinished(() => page.close());
    expect(await page.getByRole('alert').textContent()).toMatch(/token is not valid/);

    await page.getByLabel('Link or token').fill(await room.token('proctor'));
    await page.keyboard.press('Enter');
    await page.getByText('The token is for another room').waitFor();
    await page.getByRole('link', { name: 'Invigil' }).click();
    await page.getByRole('link', { name: room.id }).click();

    await page.getByText('Nobody is here yet').waitFor();
  });

  it('has twelve moving students at the link that `npm start -- --demo` prints', async (test) => {
    const folder = scratchFolder();
    const args = ['scripts/start.js', '--demo', '--port', await freePort(), '--data', folder.path];
    const server = await new Program(process.execPath, args, { cwd: ROOT }).start(/Ctrl\+C/);
    test.onTestFinished(() => server.stop().then(folder.remove));

    const page = await openPage(browser, server.output.match(/http\S+#token=\S+/)[0]);
    await page.getByText('12 of 12 online').waitFor();
    for (const tile of await page.locator('figure').all()) await seeMoving(tile, 2);

    expect(page.problems).toEqual([]);
    await page.close();
    expect(await server.stop('SIGINT')).toBe(0);
  });
});
