import { systemClock } from '@invigil/primitives';
import { desktop, freePort, scratchFolder } from '@invigil/testing';
import { expect, it } from 'vitest';
import { startInvigil } from '../support/programs.ts';
import { Room, SECRET } from '../support/room.ts';
import { notingSyncs, powerCut } from './faults.ts';

it('what is acknowledged in a data folder that was just made survives a power cut', async (test) => {
  const folder = scratchFolder();
  const env = { INVIGIL_SECRET: SECRET, INVIGIL_PORT: await freePort(), ...notingSyncs(folder.path) };
  const program = await startInvigil(['serve'], env);
  test.onTestFinished(() => program.stop().then(folder.remove));
  const room = new Room({ clock: systemClock, ingests: [program], archives: [program] });
  const { sessions } = await (await room.upload(desktop.bytes)).json();

  await powerCut('serve', { program })['a power cut at serve'](() => {});

  expect((await room.bytes(`/${sessions[0].session}/media.mp4`)).equals(desktop.bytes)).toBe(true);
});
