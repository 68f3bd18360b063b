import { setImmediate as nextTurn } from 'node:timers/promises';
import { copyToPool, release, retain } from '@invigil/shared';
import { fragment, SESSION } from '@invigil/testing';
import { expect, it } from 'vitest';
import { RoomPublisher } from './room-publisher.ts';

/** An publisher that has just published, in a process that runs no timer. */
function busyRoomPublisher() {
  const updates = [];
  const clock = { time: 1000, now: () => clock.time, after: () => () => {} };
  const publisher = new RoomPublisher(
    { clock, bus: { publisherFor: () => (update) => updates.push(update) } },
    'room',
    'ingest',
  );
  publisher.flush();
  const add = (each) => publisher.add({ kind: 'fragment', sentinel: 'student', session: SESSION, fragment: each });
  return { publisher, clock, add, published: () => updates.map(({ events }) => events.map((each) => each.fragment)) };
}

it('publishes what is overdue when more comes, without waiting for its timer', () => {
  const { clock, add, published } = busyRoomPublisher();
  const fragments = [0, 1, 2].map((sequence) => fragment({ sequence }));
  add(fragments[0]);
  add(fragments[1]);
  expect(published()).toEqual([]);

  clock.time += 100;
  add(fragments[2]);

  expect(published()).toEqual([fragments.slice(0, 2)]);
});

it('keeps a fragment whole that leaves its window before it is published', async () => {
  const { publisher, add, published } = busyRoomPublisher();
  const frame = copyToPool(Buffer.alloc(33_000, 1));
  retain(frame);
  add(fragment({ sequence: 0, frame }));
  release(frame);
  await nextTurn();
  copyToPool(Buffer.alloc(33_000, 2));

  publisher.flush();

  expect(new Set(published()[0][0].frame)).toEqual(new Set([1]));
});
