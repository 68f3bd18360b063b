import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { lacks, loadClip, startProxy, until } from '@invigil/testing';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Sending } from '../support/clients.ts';
import { ROOT } from '../support/programs.ts';
import { Stack } from '../support/stack.ts';
import { launchChromium, openPage } from './support/browser.ts';
import { frameNumber, openPlayerPage } from './support/player-page.ts';

const large = loadClip('desktop-1080p.mp4');

describe.skipIf(lacks('chromium', 'ffmpeg'))('the player in Chromium', () => {
  let browser;
  let stack;
  beforeAll(async () => {
    [browser, stack] = await Promise.all([launchChromium(), Stack.single({ INVIGIL_WINDOW_SECONDS: '60' })]);
  });
  afterAll(() => browser.close().then(() => stack.stop()));

  function framesIn(scope) {
    const picture = scope.locator('video, canvas');
    let seen;
    const shows = (isIt) =>
      until(
        () => `frame ${isIt}; the screen has ${seen}`,
        async () => {
          seen = await frameNumber(picture);
          return typeof isIt === 'number' ? seen === isIt : isIt(seen);
        },
      );
    return { shows, height: () => picture.evaluate((each) => each.videoHeight ?? each.height) };
  }

  async function play(test, room, options, url = stack.edges[0].url) {
    const page = await openPlayerPage(browser, url);
    test.onTestFinished(() => page.close());
    const access = { url, token: await room.token('proctor'), room: room.id, sentinel: 'student' };
    await page.evaluate(
      ([access, { recorded, ...options }]) => {
        const source = recorded
          ? new invigil.RecordingSource(access)
          : new invigil.LiveSource(new invigil.LiveClient(access), access);
        watch(new invigil.Player({ source, container: document.querySelector('#screen'), ...options }));
      },
      [access, options],
    );
    const events = (name) =>
      page.evaluate((name) => events.filter((each) => each.name === name).map(({ value }) => value), name);
    const seek = (time) => page.evaluate((time) => [player.pause(), player.seek(time)], time);
    return { page, events, seek, ...framesIn(page) };
  }

  const startTimes = async (room, session) =>
    (await room.json(`/${session.id}/fragments`)).fragments.map(({ startTime }) => startTime);
  const privateFiles = (page) =>
    page.evaluate(async () => Array.fromAsync((await navigator.storage.getDirectory()).keys()));

  it.for(['media-source', 'webcodecs'])(
    'live on %s joins at the newest frame, and follows a change of resolution',
    async (display, test) => {
      const room = stack.room();
      const session = await room.sharing();
      await session.play(0, 90);

      const { shows, height, events, page } = await play(test, room, { display });
      await shows(89);
      await session.play(90, 91, 0);
      await shows(90);
      await (await new Sending({ clip: large }).open(session.client)).play(0, 3, 0);

      await shows(2);
      expect([await height(), await events('state'), page.problems]).toEqual([1080, ['buffering', 'playing'], []]);
    },
  );

  it('timeshift seeks into the ring and into the archive, plays over the seam, steps, and returns to live', async (test) => {
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 160, 20_200);
    const { page, shows, seek, events } = await play(test, room, {
      mode: 'timeshift',
      ringBytes: 2 ** 20,
      rebufferingMs: 1000,
    });
    await shows(159);
    await session.play(160, 260);
    await shows(259);
    await session.stored();
    const times = await startTimes(room, session);

    await page.route('**/*.m4s*', (route) => route.abort());
    await seek(times[170]);
    await shows(170);
    await page.unrouteAll();
    await seek(times[140]);
    await shows(140);
    await page.evaluate(() => player.step(-1));
    await shows(139);
    await page.evaluate(() => Object.assign(player, { rate: 4 }).play());
    await shows((number) => number > 152 && number < 259);
    await page.evaluate(() => player.goLive());
    await session.play(260, 261, 0);

    await shows(260);
    expect([await events('gap'), await events('error'), (await privateFiles(page)).length]).toEqual([[], [], 1]);
    await page.evaluate(() => player.close());
    expect(await privateFiles(page)).toEqual([]);
  });

  it('moves between thumbnail and full size with its container, and gets nothing while out of sight', async (test) => {
    const room = stack.room();
    const full = await room.sharing({ clip: large });
    const thumb = await new Sending({ stream: 'thumb', alternateOf: 'screen' }).open(full.client);
    await Promise.all([full.play(0, 10), thumb.play(0, 10)]);
    const { page, shows, height, events } = await play(test, room, { adaptive: true });
    const restyle = (style) =>
      page.evaluate((style) => Object.assign(document.querySelector('#screen').style, style), style);
    const becomes = (pixels) => until(`a height of ${pixels}`, async () => (await height()) === pixels);
    await shows(9);

    await restyle({ width: '400px' });
    await becomes(270);
    await shows(9);
    await restyle({ marginTop: '5000px' });
    await until('it to be dropped', async () => (await events('selected')).length === 3);
    await Promise.all([full.play(10, 12, 0), thumb.play(10, 12, 0)]);
    await shows(9);
    await restyle({ width: '1200px', marginTop: '0' });
    await becomes(1080);

    await shows(11);
    expect(await events('selected')).toEqual([['screen'], ['thumb'], [], ['screen']]);
  });

  async function recordingBehindSlowLink(test, bytesPerSecond) {
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 300);
    await session.close();
    const link = await startProxy(stack.edges[0].url);
    test.onTestFinished(link.stop);
    link.throttle(bytesPerSecond);
    return { room, link, times: await startTimes(room, session) };
  }

  it('stream buffers on a slow link, says so, and shows the right frame when it goes on', async (test) => {
    const { room, link } = await recordingBehindSlowLink(test, 60_000);
    const { page, shows, events } = await play(
      test,
      room,
      { recorded: true, initialBufferingMs: 2000, rebufferingMs: 2000 },
      link.url,
    );

    await page.evaluate(() => Object.assign(player, { rate: 16 }));
    await until('a stall', async () => (await events('state')).lastIndexOf('buffering') > 0);
    link.throttle(undefined);

    await shows(299);
    expect(
      (await events('buffering')).some(({ percent, avgInRate }) => percent > 0 && percent < 100 && avgInRate > 0),
    ).toBe(true);
  });

  it('download fills the private file system, seeks with no network, and is cleared up by the next page', async (test) => {
    const room = stack.room();
    const session = await room.sharing({ clip: large });
    await session.play(0, 300);
    await session.close();
    const times = await startTimes(room, session);
    const link = await startProxy(stack.edges[0].url);
    test.onTestFinished(link.stop);
    link.throttle(4e6);
    const { page, shows, seek } = await play(
      test,
      room,
      { recorded: true, mode: 'download', maxBufferMs: 10_000 },
      link.url,
    );
    await page.waitForFunction(() => player.queryBuffering().estimatedTotal === 0);

    link.cut();
    await seek(times[123]);
    await shows(123);

    link.mend();
    const library = await page.locator('script').textContent();
    await page.reload();
    expect((await privateFiles(page)).length).toBe(1);
    await page.addScriptTag({ content: library });
    await page.evaluate(
      () => void new invigil.Player({ source: new invigil.UrlSource('/none'), container: document.body }),
    );
    await until('the leftovers to go', async () => (await privateFiles(page)).length === 0);
  });

  /** Bundles the first example of a page of the docs, and opens it on an origin of its own. */
  async function openExample(test, { file, url, room: roomId, student, html }) {
    const room = stack.room(roomId);
    await (await room.sharing({}, { sub: student })).play(0, 20);
    const [, example] = readFileSync(ROOT + file, 'utf8').match(/```js\n(.*?)```/s);
    const code = example.replace(url, stack.edges[0].url).replace('TOKEN', await room.token('proctor'));
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias: { 'invigil/player': `${ROOT}packages/player/src/index.ts` } },
      plugins: [
        {
          name: 'example',
          resolveId: (id) => (id.endsWith('example.js') ? id : undefined),
          load: (id) => (id.endsWith('example.js') ? code : undefined),
        },
      ],
      build: { lib: { entry: `${ROOT}example.js`, formats: ['iife'], name: 'example' }, write: false },
    });
    const site = createServer((request, response) =>
      request.url === '/'
        ? response.end(`<!doctype html>${html}<script type="module" src="/example.js"></script>`)
        : response.setHeader('content-type', 'text/javascript').end(output[0].code),
    ).listen(0, '127.0.0.1');
    test.onTestFinished(() => site.close().closeAllConnections());
    await room.listed({ fragments: 20 });
    const page = await openPage(browser, `http://127.0.0.1:${site.address().port}/`);
    test.onTestFinished(() => page.close());
    return page;
  }

  it('the example in the README shows a screen', async (test) => {
    const example = { file: 'README.md', url: 'http://localhost:8080', room: 'demo', student: 'student-01', html: '' };
    const page = await openExample(test, example);

    await framesIn(page).shows(19);
    expect(page.problems).toEqual([]);
  });

  it('the example in the guide shows a screen, rewinds, and returns to live', async (test) => {
    const page = await openExample(test, {
      file: 'docs/guide/embed-the-player.md',
      url: 'https://invigil.example.edu',
      room: 'exam',
      student: 's1024',
      html: '<div id="screen"></div><button id="back">Back</button><button id="live">Live</button>',
    });
    const { shows } = framesIn(page);

    await shows(19);
    await page.getByText('Back').click();
    await shows((number) => number < 19);
    await page.getByText('Live').click();

    await shows(19);
    expect(page.problems).toEqual([]);
  });

  it('the console opens a tile large, with a seek bar, a buffering indicator and a stream picker', async (test) => {
    const { room, link, times } = await recordingBehindSlowLink(test, undefined);
    const session = await room.sharing();
    await session.play(0, 3, 0);
    await (await new Sending({ stream: 'camera' }).open(session.client)).play(75, 78, 0);
    const page = await openPage(browser, `${link.url}/rooms/${room.path}#token=${await room.token('proctor')}`);
    test.onTestFinished(() => page.close());
    const viewer = page.getByRole('dialog');
    const { shows } = framesIn(viewer);

    await page.getByRole('button', { name: 'Open student' }).click();
    await shows(2);
    for (const name of ['Camera', 'Screen']) await viewer.getByRole('button', { name }).click();
    await shows(77);
    for (const name of ['Screen', 'Camera']) await viewer.getByRole('button', { name }).click();
    link.throttle(10_000);
    await viewer.getByLabel('Time').fill(String(times[100] - times[0]));
    await viewer.getByText(/Buffering \d+ %/).waitFor();
    await page.keyboard.press('k');
    link.throttle(undefined);
    await shows(100);
    await page.keyboard.press('.');
    await shows(101);
    expect(await viewer.locator('.buffered').count()).toBeGreaterThan(0);
    await page.keyboard.press('Escape');

    await framesIn(page.locator('figure')).shows(2);
    expect(page.problems).toEqual([]);
  });
});
