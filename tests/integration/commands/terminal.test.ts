import { readdirSync, readFileSync } from 'node:fs';
import { systemClock } from '@invigil/primitives';
import { findTool, freePort, lacks, Program, scratchFolder, until } from '@invigil/testing';
import { expect, it } from 'vitest';
import { BIN } from '../../support/programs.ts';
import { Room, SECRET } from '../../support/room.ts';

it.skipIf(lacks('script') || process.platform !== 'linux')('closing the terminal is a clean stop', async (test) => {
  const [folder, port] = [scratchFolder(), await freePort()];
  const env = { INVIGIL_SECRET: SECRET, INVIGIL_DATA: folder.path, INVIGIL_PORT: port, NODE: process.execPath, BIN };
  const args = ['--quiet', '--command', 'exec "$NODE" "$BIN" serve', '/dev/null'];
  const terminal = new Program(findTool('script'), args, { env, stdio: 'pipe' });
  test.onTestFinished(() => terminal.stop().then(folder.remove));
  await terminal.start(/is listening/);
  const node = { url: `http://127.0.0.1:${port}` };
  const room = new Room({ clock: systemClock, ingests: [node], edges: [node], archives: [node] });
  const session = await room.sharing();
  await session.play(0, 10);
  await session.client.sync();

  await terminal.stop('SIGKILL');

  const seals = () => readdirSync(folder.path, { recursive: true }).filter((name) => name.endsWith('seal.json'));
  const seal = await until('a seal', () => seals()[0]);
  expect(readFileSync(`${folder.path}/${seal}`, 'utf8')).toMatch(/"fragments": ?10\b/);
  expect(await session.client.closed()).toBe(1012);
});
