import { setTimeout as sleep } from 'node:timers/promises';
import { lacks, startProxy, until } from '@invigil/testing';
import { launchDesktop } from '@invigil/testing/desktop';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { decodedFrames } from '../support/programs.ts';
import { Stack } from '../support/stack.ts';
import { createExam, isCapturing, newStudent, press, see, seeAlerts, shareScreen } from './support/share-page.ts';

/** Runs in the page. Its screen is a canvas, `window.fake`, that passes for a browser's tab. */
function shareCanvas() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 360 });
  window.fake = { canvas, color: 'black', surface: 'browser' };
  setInterval(() => Object.assign(canvas.getContext('2d'), { fillStyle: fake.color }).fillRect(0, 0, 9999, 9999), 100);
  const getDisplayMedia = () => {
    const stream = canvas.captureStream(5);
    const { surface } = fake;
    stream.getTracks()[0].getSettings = () => ({ displaySurface: surface });
    return stream;
  };
  window.insteadOf = { getDisplayMedia };
}

describe.skipIf(lacks('chromium', 'Xvfb', 'ffmpeg'))('the student’s page', { timeout: 120_000 }, () => {
  let desktop;
  let stack;
  beforeAll(async () => {
    const args = ['--host-resolver-rules=MAP school.test 127.0.0.1'];
    [desktop, stack] = await Promise.all([launchDesktop({ width: 960, height: 720, args }), Stack.single()]);
  });
  afterAll(() => desktop.stop().then(() => stack.stop()));

  async function start(test, ...scripts) {
    const room = stack.room();
    const open = await newStudent(test, desktop.browser, ...scripts);
    const path = `/share#token=${await room.token('sentinel')}`;
    return { room, proctor: await room.joined(), open: (url = stack.edges[0].url) => open(url + path) };
  }

  async function decode(room, { session }) {
    const url = `${stack.archives[0].url}/v1/recordings/${room.path}/${session}/media.mp4`;
    return decodedFrames(
      `${url}?token=${await room.token('proctor')}`,
      '-fps_mode',
      'passthrough',
      '-enc_time_base',
      '1/48000',
    );
  }

  it('leads from a code to the end of an exam with a camera and a microphone, and knows a student again', async (test) => {
    const [edge] = stack.edges;
    const exam = await createExam(stack, {
      title: 'Maths <b>',
      streams: ['camera', 'microphone'],
      notice: 'Kept for 30 days.',
    });
    const room = stack.room(exam.room);
    const open = await newStudent(test, desktop.browser);
    const first = await open(`${edge.url}/join`);
    await first.getByLabel('Exam code').fill('ZZZZ-ZZZZ');
    await press(first, 'Continue');
    await first.getByRole('alert').waitFor();
    await first.getByLabel('Exam code').fill(exam.code.toLowerCase());
    await press(first, 'Continue');
    await first.getByLabel('Your name').fill('<i>Ünal</i>');
    await press(first, 'Continue');
    for (const text of ['Maths <b>', '<i>Ünal</i>', 'your camera', 'Kept for 30 days.']) await see(first, text);
    expect(await isCapturing(first)).toBe(false);
    await first.close();

    const page = await open(`${edge.url}/join/${exam.code}`);
    await press(page, 'Not you?');
    await press(page, 'Go back');
    await shareScreen(page);
    for (const stream of ['screen', 'camera', 'microphone']) await room.listed({ stream });
    await room.fetch(edge, `/v1/exams/${room.path}/end`, { role: 'admin', method: 'POST' });
    await see(page, 'The exam has ended');
    await see(page, 'You can close this page');

    expect(await isCapturing(page)).toBe(false);
    expect((await (await room.fetch(edge, `/v1/rooms/${room.path}`)).json()).sentinels).toHaveLength(1);
    const { sessions } = await room.json('');
    expect(new Set(sessions.map(({ timeline }) => timeline))).toEqual(new Set([expect.any(String)]));
    for (const session of sessions) expect(await decode(room, session)).toBeGreaterThanOrEqual(session.fragments);
    expect(page.problems).toEqual([]);
  });

  it('keeps a still screen going without the page’s timers, and encodes it again when asked', async (test) => {
    const { room, proctor, open } = await start(test);
    const page = await open();
    await shareScreen(page);
    expect(page.url()).not.toContain('token');
    await page.evaluate(() => {
      document.body.hidden = true;
      for (const timer of ['setTimeout', 'setInterval', 'requestAnimationFrame']) window[timer] = () => 0;
    });
    const { session } = await proctor.wait('init', { stream: 'screen' });
    const fragments = () => proctor.all('fragment', { session });
    await until('a repeated picture', () => fragments().at(-1)?.time - fragments().at(-2)?.time > 4000, 60_000);

    const count = fragments().length;
    const request = JSON.stringify({ type: 'keyframe.request', session });
    await page.evaluate((data) => seen.sockets.at(-1).dispatchEvent(new MessageEvent('message', { data })), request);

    expect((await until('the next fragment', () => fragments()[count])).isJoin).toBe(true);
    expect(proctor.all('collection').at(-1).streams).toMatchObject([
      { id: 'screen', caps: { width: 960, height: 720 } },
      { id: 'screen-thumb', alternateOf: 'screen', caps: { width: 480, height: 270 } },
    ]);
    const listed = await room.listed({ session, fragments: count + 1 });
    expect(listed.endTime - listed.startTime).toBeGreaterThan(4000);
    expect(proctor.all('ended')).toEqual([]);
  });

  it('replaces an encoder that is reclaimed, also without MediaStreamTrackProcessor', async (test) => {
    const { room, proctor, open } = await start(test, () => delete window.MediaStreamTrackProcessor);
    const page = await open();
    await shareScreen(page);
    const before = await proctor.wait('init', { stream: 'screen' });

    await page.evaluate(() => seen.encoders.map((encoder) => encoder.reclaim()));

    const isNew = ({ session }) => session !== before.session;
    const { session } = await until('another session', () => proctor.all('init', { stream: 'screen' }).find(isNew));
    expect(await decode(room, await room.listed({ session }))).toBeGreaterThan(0);
    await see(page, 'Your screen is being shared');
    expect(page.problems).toEqual([]);
  });

  it('tells both sides of a tab, black frames and a stop, and begins a session for a new size', async (test) => {
    const { proctor, open } = await start(test, shareCanvas);
    const page = await open();
    await seeAlerts(proctor, 'not_sharing');

    await press(page, 'Share my screen');
    await seeAlerts(proctor, 'not_whole_screen', 'black_frames');
    await see(page, 'Share your whole screen');
    await see(page, 'Your teacher sees only black');

    await page.evaluate(() => Object.assign(fake, { color: 'teal', surface: 'monitor' }));
    await page.getByRole('button', { name: 'Choose the screen again' }).first().click();
    await seeAlerts(proctor);
    await page.evaluate(() => Object.assign(fake.canvas, { width: 801, height: 601 }));
    const hasSize = ({ streams }) => streams.some(({ caps }) => caps.width === 800 && caps.height === 600);
    await until('the new size', () => proctor.all('collection').some(hasSize));

    await page.evaluate(() => seen.tracks.at(-1).dispatchEvent(new Event('ended')));
    await seeAlerts(proctor, 'not_sharing');
    await see(page, 'You have stopped sharing');
    expect(page.problems).toEqual([]);
  });

  it('leaves no time between the sessions of a still screen, at a new size and after a long outage', async (test) => {
    const { room, open } = await start(test, shareCanvas, () =>
      Object.assign(fake, { color: 'teal', surface: 'monitor' }),
    );
    const link = await startProxy(stack.edges[0].url);
    test.onTestFinished(() => link.stop());
    const page = await open(link.url);
    await shareScreen(page);
    const encoded = (frames) =>
      until(`${frames} frames`, () => page.evaluate((n) => seen.encoders.at(-1)?.frames >= n, frames), 60_000);
    const sessions = (count) =>
      until(`${count} sessions`, async () => {
        const listed = (await room.json('')).sessions;
        return listed.length === count && listed.slice(0, -1).every(({ closed }) => closed);
      });
    await encoded(1);

    // This has to sleep, because the page's encoders and its worker's timers run in real time.
    await sleep(2500);
    await page.evaluate(() => Object.assign(fake.canvas, { width: 800, height: 600 }));
    await sessions(2);
    link.cut();
    await encoded((await page.evaluate(() => seen.encoders.at(-1).frames)) + 5);
    await sleep(1000);
    link.mend();
    await sessions(3);

    expect((await room.json('/activity?sentinel=student')).spans).toHaveLength(1);
  });

  it('sends a busy screen as slowly as a Proctor asks, and a second monitor as a stream of its own', async (test) => {
    const room = stack.room((await createExam(stack, { streams: ['screen-2'] })).room);
    const hasTwoMonitors = () => Object.defineProperty(screen, 'isExtended', { value: true });
    const open = await newStudent(test, desktop.browser, shareCanvas, hasTwoMonitors);
    const proctor = await room.joined();
    const page = await open(`${stack.edges[0].url}/share#token=${await room.token('sentinel')}`);
    await page.evaluate(() => {
      fake.surface = 'monitor';
      setInterval(() => Object.assign(fake, { color: `hsl(${Date.now() % 360} 80% 50%)` }), 50);
    });
    await press(page, 'Share my screen');
    await seeAlerts(proctor, 'monitor_not_shared');
    const { session } = await proctor.wait('init', { stream: 'screen' });
    const hasGaps = (fromMs, toMs) => () => {
      const times = proctor
        .all('fragment', { session })
        .map(({ time }) => time)
        .slice(-4);
      const gaps = times.slice(1).map((time, index) => time - times[index]);
      return gaps.length === 3 && gaps.every((gap) => gap >= fromMs && gap < toMs);
    };
    await until('the full rate', hasGaps(0, 600));

    proctor.send({ type: 'fps.set', room: room.id, sentinel: 'student', fps: 1 });
    await until('a frame a second', hasGaps(900, 1500));
    await press(page, /monitor/);

    await seeAlerts(proctor);
    await room.listed({ stream: 'screen-2' });
  });

  it('slows down on a stalled link, and delivers an outage after the page was closed and opened again', async (test) => {
    const { room, open } = await start(test);
    const link = await startProxy(stack.edges[0].url);
    test.onTestFinished(() => link.stop());
    const page = await open(link.url);
    await shareScreen(page);
    const { session } = await room.listed({ stream: 'screen' });
    const encoded = () => page.evaluate(() => seen.encoders[0].frames);
    await page.evaluate(() => setInterval(() => document.querySelector('header').append('.'), 100));

    link.silence();
    await see(page, 'The network is slow');
    link.cut();
    await see(page, 'No connection to the server');
    const atCut = await encoded();
    await until('frames in the outage', async () => (await encoded()) > atCut + 1);
    const count = await encoded();
    // This read of IndexedDB ends only after the earlier writes, so the backlog is on disk afterwards.
    await page.evaluate(async () => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
      await done(
        (await done(indexedDB.open('invigil-backlog'))).transaction('fragments').objectStore('fragments').count(),
      );
    });
    await page.close();
    link.mend();
    await open(link.url);

    await until('the backlog', async () => (await room.listed({ session })).fragments >= count);
    expect(await decode(room, { session })).toBeGreaterThanOrEqual(count);
  });

  it('lets one tab share at a time, and yields to another computer', async (test) => {
    const { room, proctor, open } = await start(test);
    const first = await open();
    await shareScreen(first);
    await proctor.wait('init', { stream: 'screen' });

    const second = await open();
    await see(second, 'This exam is open somewhere else');
    expect(await isCapturing(first)).toBe(true);
    await press(second, 'Use this page instead');
    await see(first, 'This exam is open somewhere else');
    expect(await isCapturing(first)).toBe(false);

    await shareScreen(second);
    await until(
      'its session',
      () => new Set(proctor.all('init', { stream: 'screen' }).map(({ session }) => session)).size > 1,
    );
    await room.sharing();
    await see(second, 'This exam is open somewhere else');
    expect(await isCapturing(second)).toBe(false);
  });

  it('explains an address that is not secure, an encoder that holds frames back or is missing, and a refusal', async (test) => {
    const { open } = await start(test);
    await see(await open(stack.edges[0].url.replace('127.0.0.1', 'school.test')), 'This address is not secure');

    const page = await open();
    await page.evaluate(() => {
      window.insteadOf = { getDisplayMedia: () => Promise.reject(new DOMException('Denied', 'NotAllowedError')) };
    });
    await press(page, 'Share my screen');
    await see(page, 'No screen was chosen');

    await page.addInitScript(() => {
      const later = setTimeout;
      window.setTimeout = (task, ms, ...args) => later(task, ms / 20, ...args);
      VideoEncoder.prototype.encode = () => {};
    });
    await page.reload();
    await see(page, 'that works in real time');

    await page.addInitScript(() => delete window.VideoEncoder);
    await page.reload();
    await see(page, 'This browser cannot encode video');
  });
});
