import { readdirSync, statSync } from 'node:fs';
import { lacks, Program, scratchFolder, until } from '@invigil/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { callApi, decode, download } from '../../support/exports.ts';
import { BIN, invigil } from '../../support/programs.ts';
import { ownStack, Stack } from '../../support/stack.ts';

const folder = scratchFolder();
afterAll(folder.remove);

/** Starts Xvfb on the given display, or else on a free one. */
async function startDisplay(test, size, display = undefined) {
  const args = [
    ...(display ? [display] : []),
    '-displayfd',
    '1',
    '-screen',
    '0',
    `${size}x24`,
    '-nolisten',
    'tcp',
    '-noreset',
  ];
  const xvfb = await new Program('Xvfb', args).start(/^\d+$/m);
  test.onTestFinished(() => xvfb.stop('SIGTERM'));
  return Object.assign(xvfb, { display: `:${xvfb.output.match(/^\d+$/m)}` });
}

describe
  .skipIf(process.platform !== 'linux' || lacks('ffmpeg', 'Xvfb'))
  .concurrent('share', { timeout: 120_000 }, () => {
    async function startExam(test) {
      const stack = await ownStack(test, Stack.single());
      const room = stack.room();
      const { code } = await callApi(room, 'POST', '/v1/exams', { title: 'Maths', room: room.id });
      const share = async (display, name, typedCode = code) => {
        const env = { PATH: process.env.PATH, DISPLAY: display, XDG_DATA_HOME: `${folder.path}/${room.id}` };
        const args = [BIN, 'share', '--url', stack.edges[0].url, '--code', typedCode, '--name', name];
        const program = await new Program(process.execPath, args, { env }).start(/Sharing/);
        test.onTestFinished(() => program.stop());
        return program;
      };
      const sessions = (count) =>
        until(`${count} sessions`, async () => (await room.json('')).sessions[count - 1], 40_000);
      return { room, code, share, sessions };
    }

    it('sends a still screen sparingly, goes on at a new resolution, and stops when the exam ends', async (test) => {
      const { room, share, sessions } = await startExam(test);
      const first = await startDisplay(test, '2001x401');
      const sharing = await share(first.display, 'Ada');
      const { sentinel } = await sessions(1);
      const { streams } = await (await room.joined({ sentinel })).wait('collection');
      await room.listed({ fragments: 2 });

      await first.stop('SIGTERM');
      await startDisplay(test, '640x480', first.display);
      await sessions(2);
      await callApi(room, 'POST', `/v1/exams/${room.path}/end`, {});

      expect([await sharing.exited, sharing.output]).toEqual([0, expect.stringMatching(/The exam has ended.\n$/)]);
      expect(streams).toContainEqual(expect.objectContaining({ id: 'screen-thumb', alternateOf: 'screen' }));
      const { files } = await room.json('/exports');
      expect(files.map(({ width, height }) => `${width}x${height}`)).toEqual(['1920x384', '640x480']);
      const [frames] = await decode((await download(room, files[0], folder)).path);
      expect(frames[2].ms - frames[1].ms).toBeGreaterThanOrEqual(3900);
    });

    it('gets the same seat again, with a key that only its user can read', async (test) => {
      const { room, code, share, sessions } = await startExam(test);
      const { display } = await startDisplay(test, '320x240');
      const before = await share(display, 'Ada Lee');
      const { sentinel } = await sessions(1);
      expect(await before.stop('SIGINT')).toBe(0);

      await share(display, ' ada  lee', code.toLowerCase().replace('-', ' '));

      expect([(await sessions(1)).closed, (await sessions(2)).sentinel]).toEqual([true, sentinel]);
      const seats = `${folder.path}/${room.id}/invigil/seats`;
      expect(readdirSync(seats).map((name) => statSync(`${seats}/${name}`).mode & 0o777)).toEqual([0o600]);
    });

    it.each([
      [{}, /no display/],
      [{ DISPLAY: 'nonsense' }, /cannot capture the screen: Cannot open display/],
    ])('says in one line that %j has no display', async (env, message) => {
      const { code, stderr } = await invigil(['share', '--url', 'http://127.0.0.1:1', '--token', 'x'], { env });

      expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
    });
  });
