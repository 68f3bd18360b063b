// The memory of a large fragment is reused once it has left the window. A slow reader must still get the right bytes.
import { once } from 'node:events';
import { get } from 'node:http';
import { mediaOf } from '@invigil/protocol';
import { desktop, padded, range } from '@invigil/testing';
import { expect, it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

/** This is more than the kernel buffers for a socket that nobody reads. */
const HUGE = 14_000_000;
const keyframe = (bytes, filler) => padded(desktop.fragments[0], bytes).fill(filler, desktop.fragments[0].length);

async function start(test, env) {
  const settings = { INVIGIL_WINDOW_SECONDS: '2', INVIGIL_MAX_BYTES_PER_SECOND: String(2 ** 30), ...env };
  const stack = await ownStack(test, Stack.single(settings));
  const room = stack.room();
  return { stack, room, session: await room.sharing() };
}

/** Sends a huge fragment, lets it be stored and leave the window, and sends another in its place. */
async function overwrite({ stack, session }, whileInWindow = () => {}) {
  session.push(keyframe(HUGE, 1));
  await session.client.sync();
  await whileInWindow();
  await stack.clock.skip(4100);
  await session.stored();
  session.push(keyframe(HUGE, 2));
  await session.client.sync();
}

it('a Proctor that stalls in the middle of a fragment gets it whole', async (test) => {
  const { stack, room, session } = await start(test);
  const proctor = await room.joined();
  proctor.socket.pause();

  await overwrite({ stack, session });
  proctor.socket.resume();

  expect((await proctor.wait('fragment', { sequence: 0 })).media.equals(session.sent[0])).toBe(true);
});

it('so does a player of the live MP4', async (test) => {
  const { stack, room, session } = await start(test);
  const url = `${stack.edges[0].url}/v1/live/${room.id}/student/screen.mp4?token=${await room.token('proctor')}`;
  const [response] = await once(get(url), 'response');

  await overwrite({ stack, session });
  await session.close();

  const expected = Buffer.concat([desktop.init, session.sent[0]]);
  expect(
    Buffer.concat(await response.toArray())
      .subarray(0, expected.length)
      .equals(expected),
  ).toBe(true);
});

it('so does an edge that has fetched it from an ingest in its own process', async (test) => {
  const { stack, room, session } = await start(test);
  const { ingests } = stack.ingests[0].context.bus;
  let page;

  await overwrite({ stack, session }, async () => {
    page = await ingests.at(ingests.ids()[0]).window(room.id, 'student', session.id, 0);
  });

  expect(session.sent[0].equals(mediaOf(page.fragments[0].frame))).toBe(true);
});

it('fragments that leave the window before they are stored are recorded whole', async (test) => {
  const { room, session } = await start(test, { INVIGIL_MAX_WINDOW_BYTES: '100000' });

  for (const filler of range(0, 10)) {
    session.push(keyframe(200_000, filler));
    await session.client.sync();
  }

  await room.expectRecorded(session);
});
