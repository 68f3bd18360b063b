import { lacks, range, until } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { recordAt } from '../support/exports.ts';
import { Stack } from '../support/stack.ts';
import { launchChromium, openPage, pictureOf } from './support/browser.ts';
import { frameNumber } from './support/player-page.ts';
import { createExam, press, see } from './support/share-page.ts';

describe.skipIf(lacks('chromium', 'ffmpeg'))('the console', () => {
  let browser;
  let stack;
  beforeAll(async () => {
    [browser, stack] = await Promise.all([launchChromium(), Stack.single({ INVIGIL_WINDOW_SECONDS: '120' })]);
  });
  afterAll(() => browser.close().then(() => stack.stop()));

  async function open(test, url) {
    const page = await openPage(browser, url);
    test.onTestFinished(() => page.close());
    return page;
  }

  async function examWith(test, names, tab = '', endsAgoMs = () => 200) {
    const room = stack.room((await createExam(stack)).room);
    const sessions = [];
    for (const [index, name] of names.entries()) {
      sessions.push(await room.sharing({}, { sub: `s${index}`, name }));
      await sessions[index].play(0, 40, endsAgoMs(index));
      if (tab === '/review') await sessions[index].close();
    }
    return {
      room,
      sessions,
      page: await open(test, `${stack.edges[0].url}/rooms/${room.path}${tab}#token=${await room.token('admin')}`),
    };
  }

  const expectNames = (page, names) =>
    expect
      .poll(() => page.locator('figure:visible figcaption bdi').allTextContents(), { timeout: 20_000 })
      .toEqual(names);

  it('fits everyone on the wall, and searches, sorts, pins and resizes', async (test) => {
    const { page, sessions } = await examWith(test, [
      'Zoë',
      'Ann',
      'Ann',
      ...range(10, 30).map((number) => `Pupil ${number}`),
    ]);
    await see(page, '23 of 23 online');
    const overflows = () => page.locator('.area').evaluate((area) => area.scrollHeight > area.clientHeight);
    expect(await overflows()).toBe(false);

    await page.keyboard.press('/');
    await page.keyboard.type('zoe');
    await expectNames(page, ['Zoë']);
    await page.getByLabel('Search').fill('ann');
    await expectNames(page, ['Ann (s1)', 'Ann (s2)']);
    await page.getByLabel('Search').fill('');
    sessions[5].client.send({ type: 'status', alerts: ['not_whole_screen'] });
    await see(page, 'Not sharing a whole screen');
    await page.getByLabel('Sort').selectOption('Alerts first');
    await page.getByRole('button', { name: 'Open Zoë' }).focus();
    await page.keyboard.press('p');
    await page.getByRole('button', { name: 'Unpin Zoë' }).waitFor();

    expect([(await page.locator('figcaption bdi').allTextContents()).slice(0, 3), await overflows()]).toEqual([
      ['Zoë', 'Pupil 12', 'Ann (s1)'],
      false,
    ]);
    await page.getByLabel('Tile size').selectOption('Large');
    await until('the wall to scroll', overflows);
    expect(page.problems).toEqual([]);
  });

  it('has the next student of the carousel playing before their turn, and goes on if one leaves', async (test) => {
    const { page, sessions } = await examWith(test, ['Ann', 'Bo', 'Cy']);
    await press(page, 'Carousel');
    await press(page, 'Stay here');
    const carousel = page.getByLabel('Carousel');
    await until('the next picture', () => pictureOf(carousel.locator('.picture:not(.current)')));
    const next = await carousel.locator('.picture:not(.current) video').elementHandle();

    await press(page, 'Go on');
    await see(carousel, 'Bo');

    expect(await next.evaluate((video) => video.closest('.current') !== null)).toBe(true);
    await press(page, 'Stay here');
    sessions[1].client.socket.close();
    await see(page, '2 of 3 online');
    expect(await carousel.locator('bdi').textContent()).toBe('Cy');
  });

  it('shows the last picture of a student who had gone before the page was opened', async (test) => {
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 30);
    await session.close();
    session.client.socket.close();

    const page = await open(test, `${stack.edges[0].url}/rooms/${room.path}#token=${await room.token('proctor')}`);

    await until('the last frame', async () => (await frameNumber(page.locator('figure canvas'))) === 29);
  });

  it('loads a roster file or says why not, and an invited Proctor sees a marker at once', async (test) => {
    const { page } = await examWith(test, ['Ann'], '/setup');
    const load = (text) =>
      page
        .locator('[type=file]')
        .setInputFiles({ name: 'class.csv', mimeType: 'text/csv', buffer: Buffer.from(text, 'latin1') });
    await load('ID;Name\n1;A\n1;B');
    await see(page, 'Line 3 has the same number as line 2');
    await load('ID;Name\n1;\xa3ukasz <i>');
    await page.getByLabel('Check the accents').selectOption('Central European');
    await see(page, 'Łukasz <i>');
    await press(page, 'Make a link');
    const fellow = await open(test, await page.getByLabel('Invitation link').inputValue());
    await press(fellow, 'Markers');

    await page.getByRole('link', { name: 'Open the wall' }).click();
    await press(page, 'Open Ann');
    await page.getByRole('button', { name: 'Mark this moment' }).waitFor();
    await page.keyboard.press('m');
    await page.getByLabel('Note').fill('<b>phone</b>');
    await page.keyboard.press('Enter');

    await see(fellow.getByLabel('Markers'), '<b>phone</b>');
    expect(await fellow.getByRole('button', { name: 'End exam' }).count()).toBe(0);
  });

  it('tells students the retention that was set, and shows admins who watched and who deleted', async (test) => {
    const { page, room } = await examWith(test, ['<i>Ann</i>'], '/setup');
    await page.getByRole('combobox', { name: 'Keep the recordings' }).selectOption('For a number of days');
    await page.getByLabel('days after the exam').fill('14');
    await press(page, 'Save');
    await see(page, 'Saved.');
    const student = await open(test, `${stack.edges[0].url}/share#token=${await room.token('sentinel')}`);
    await see(student, 'It is deleted 14 days after the exam');

    await page.getByRole('link', { name: 'Open the wall' }).click();
    await press(page, 'Journal');
    await see(page.getByRole('dialog'), /Watched live: .*<i>Ann<\/i>/);
    await room.recording('', { method: 'DELETE', role: 'admin' });
    await page.getByRole('link', { name: 'Invigil' }).evaluate((link) => link.click());
    await press(page, 'Deleted exams');

    await see(page.getByRole('dialog'), 'Deleted: room');
  });

  it('replays two students on one clock, and says when one was not recorded', async (test) => {
    const { page, room } = await examWith(test, ['Ann', 'Bo'], '/review', (index) => 20_000 - index * 4000);
    // A third student is recorded later, so that the exam goes on well after the first two have stopped.
    await recordAt(room, stack.clock.now() - 1000, [0, 1], { sub: 's2', name: 'Cy' });
    await page.reload();
    const [ann, bo] = (await room.json('')).sessions;
    const framesAt = (time) => [ann, bo].map(({ startTime }) => Math.floor((time - startTime) / 200));
    const replays = page.locator('.replay');
    const shown = () => Promise.all([0, 1].map((index) => frameNumber(replays.nth(index).locator('video'))));
    for (const name of ['Ann', 'Bo']) await page.getByRole('checkbox', { name }).check();
    await see(replays.nth(1), 'Nothing was recorded at this time');

    await page.getByLabel('Time', { exact: true }).fill('6100');
    await expect
      .poll(
        async () =>
          (await shown()).map((number, index) => Math.abs(number - framesAt(ann.startTime + 6100)[index]) <= 1),
        { timeout: 20_000 },
      )
      .toEqual([true, true]);
    const [first] = await shown();
    await press(page, 'Previous frame');
    await until('the frame before', async () => (await shown())[0] === first - 1);
    await page.getByRole('button', { name: 'Export Bo' }).focus();
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('m');
    expect(await page.locator('.note bdi').textContent()).toBe('Bo');
    await press(page, 'Undo');
    await page.getByLabel('Speed').selectOption('4×');
    await page.getByRole('button', { name: 'Play', exact: true }).click();

    await see(replays.nth(0), 'Nothing was recorded at this time');
    await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
    expect(page.problems).toEqual([]);
  });

  it('takes the seconds after the last frame of a still screen for recorded, and replays that frame in them', async (test) => {
    const room = stack.room();
    const start = stack.clock.now() - 60_000;
    for (const [name, frames] of Object.entries({ Busy: 60, Gone: 10, Still: 40 }))
      await recordAt(room, start, [0, frames], { sub: name, name });
    const page = await open(test, `${stack.edges[0].url}/rooms/${room.path}/review#token=${await room.token('admin')}`);

    await page.getByRole('checkbox', { name: 'Still' }).check();
    await page.getByLabel('Time', { exact: true }).fill('11000');

    await until('the last frame', async () => (await frameNumber(page.locator('.replay video'))) === 39);
    await expect
      .poll(() => page.locator('.timeline small').allTextContents(), { timeout: 20_000 })
      .toEqual(['', '0:(09|10) missing', ''].map((missing) => expect.stringMatching(`^${missing}0:\\d\\d sent late$`)));
    await press(page, /^Play$/);
    await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
    expect(page.problems).toEqual([]);
  });

  it('replays a recording that is shorter than the buffer, and the backlog that comes before it meanwhile', async (test) => {
    const room = stack.room();
    const record = async (from, to, endsAt) => {
      const session = await room.sharing();
      await session.play(from, to, stack.clock.now() - endsAt);
      await session.close();
    };
    const start = stack.clock.now() - 60_000;
    await record(0, 5, start + 800);
    const page = await open(test, 'about:blank');
    await page.clock.install();
    await page.goto(`${stack.edges[0].url}/rooms/${room.path}/review#token=${await room.token('proctor')}`);
    await page.getByRole('checkbox', { name: 'student' }).check();
    const shown = () => frameNumber(page.locator('.replay video'));
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await until('the last frame', async () => (await shown()) >= 3);
    await page.getByRole('button', { name: 'Play', exact: true }).waitFor();

    await record(75, 105, start - 200);
    await page.clock.fastForward(10_000);
    const time = page.getByLabel('Time', { exact: true });
    await until('the timeline to grow', async () => (await time.getAttribute('max')) > 6000);
    await time.fill('5100');

    await until('a frame that was added', async () => (await shown()) > 90);
  });
});
