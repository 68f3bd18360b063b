import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { lacks, startProxy, until } from '@invigil/testing';
import { launchDesktop } from '@invigil/testing/desktop';
import { expect, it } from 'vitest';
import { decodedFrames, run } from '../support/programs.ts';
import { ownStack, Stack } from '../support/stack.ts';
import { launchChromium, openPage, pictureOf, seeMoving } from './support/browser.ts';
import { newStudent, press, see, shareScreen } from './support/share-page.ts';

const OUTAGE_MS = 20_000;

/** Runs in the student's page, so that the screen never stands still. */
function showTheTime() {
  const clock = document.body.appendChild(document.createElement('h1'));
  Object.assign(clock.style, { position: 'fixed', left: '20px', bottom: '20px', fontSize: '60px' });
  setInterval(() => clock.replaceChildren(new Date().toISOString()), 700);
}

async function saved(page, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return download.path();
}

it.skipIf(lacks('chromium', 'ffmpeg', 'Xvfb'))(
  'a whole exam, with a real screen and an outage',
  { timeout: 240_000 },
  async (test) => {
    const [stack, browser, desktop] = await Promise.all([
      ownStack(test, Stack.single()),
      launchChromium(),
      launchDesktop({ width: 960, height: 720 }),
    ]);
    const [{ url }] = stack.edges;
    const wifi = await startProxy(url);
    test.onTestFinished(() => Promise.all([wifi.stop(), browser.close(), desktop.stop()]));

    const teacher = await openPage(browser, `${url}/#token=${await stack.room().token('admin')}`);
    await teacher.getByLabel('Title').fill('Maths, year 11');
    await press(teacher, 'Create exam');
    await teacher.getByLabel('Names').fill('Ada King\nBo Chen');
    await press(teacher, 'Use these names');
    await see(teacher, 'Roster: 2 students');
    const code = await teacher.locator('.poster .code').textContent();
    const room = stack.room(teacher.url().split('/').at(-2));
    await teacher.getByRole('link', { name: 'Open the wall' }).click();

    const student = await (await newStudent(test, desktop.browser))(`${wifi.url}/join`);
    await student.getByLabel('Exam code').fill(code.toLowerCase());
    await press(student, 'Continue');
    await student.getByLabel('Your name').fill('ada king');
    await press(student, 'Continue');
    await shareScreen(student);
    await student.evaluate(showTheTime);
    const [ada, bo] = ['Ada King', 'Bo Chen'].map((name) => teacher.locator('figure', { hasText: name }));
    await seeMoving(ada);
    await see(bo, 'Not yet joined');

    wifi.cut();
    const cutAt = Date.now();
    await see(ada, /Offline for 0:1\d/);
    expect(await pictureOf(ada)).toBeDefined();
    await sleep(cutAt + OUTAGE_MS - Date.now());
    wifi.mend();
    await see(teacher, '1 of 2 online');
    await seeMoving(ada);

    await ada.hover();
    await teacher.keyboard.press('m');
    await teacher.getByLabel('Note').fill('=Was offline');
    await teacher.keyboard.press('Enter');
    await teacher.getByLabel('Note').waitFor({ state: 'detached' });
    await press(teacher, 'End exam');
    await press(teacher, 'End it for everyone');
    await teacher.waitForURL(/\/review$/);
    await see(student, 'The exam has ended');
    await until('all to be stored', async () => (await room.json('')).sessions.every(({ closed }) => closed));

    await teacher.reload();
    await see(teacher, /sent late/);
    await teacher.getByRole('button', { name: 'Replay Ada King' }).click();
    await press(teacher, /^Play$/);
    await seeMoving(teacher.locator('.replay'));
    await press(teacher, 'Export Ada King');
    const signing = teacher.waitForEvent('download', (file) => file.suggestedFilename().endsWith('.mp4.manifest.json'));
    const video = await saved(teacher, () => press(teacher, 'Save MP4'));
    const { statement } = JSON.parse(readFileSync(await (await signing).path(), 'utf8'));
    expect(statement).toMatchObject({ name: 'Ada King', digest: hash('sha256', readFileSync(video)) });
    await teacher.keyboard.press('Escape');
    const [markers, absences] = [
      await saved(teacher, () => press(teacher, 'Markers CSV')),
      await saved(teacher, () => press(teacher, 'Absences CSV')),
    ];

    const [{ startTime }] = (await room.json('')).sessions;
    const probe = await run('ffprobe', ['-v', 'error', '-show_entries', 'frame=pts_time', '-of', 'json', video]);
    const times = JSON.parse(probe.stdout).frames.map(({ pts_time }) => startTime + pts_time * 1000 - cutAt);
    const quarters = new Set(
      times.filter((time) => time >= 0 && time < OUTAGE_MS).map((time) => Math.floor((4 * time) / OUTAGE_MS)),
    );
    expect([await decodedFrames(video, '-fps_mode', 'passthrough', '-enc_time_base', '-1'), [...quarters]]).toEqual([
      times.length,
      [0, 1, 2, 3],
    ]);
    expect(readFileSync(markers, 'utf8')).toMatch(/Ada King,.*,'=Was offline,admin/);
    expect(readFileSync(absences, 'utf8')).toContain('Bo Chen');
    expect([teacher.problems, student.problems]).toEqual([[], []]);
  },
);
