import { setImmediate as nextTurn } from 'node:timers/promises';
import { FrameCopier, release, retain } from '@invigil/shared';
import { fragment } from '@invigil/testing';
import { expect, it } from 'vitest';
import { DeliveryScheduler } from './delivery-scheduler.ts';

/** A scheduler that has just delivered, in a process that runs no timer. */
function busyScheduler() {
  const messages = [];
  const clock = { time: 1000, now: () => clock.time, after: () => () => {} };
  const scheduler = new DeliveryScheduler({ clock, bus: { deliver: (_, deliveries) => messages.push(deliveries) } });
  scheduler.flush();
  const add = (each) => scheduler.add('edge', { lease: 1, fragment: each });
  return { scheduler, clock, add, published: () => messages.map((message) => message.map((each) => each.fragment)) };
}

it('publishes what is overdue when more comes, without waiting for its timer', () => {
  const { clock, add, published } = busyScheduler();
  const fragments = [0, 1, 2].map((sequence) => fragment({ sequence }));
  add(fragments[0]);
  add(fragments[1]);
  expect(published()).toEqual([]);

  clock.time += 100;
  add(fragments[2]);

  expect(published()).toEqual([fragments.slice(0, 2)]);
});

it('keeps a fragment whole that leaves its window before it is published', async () => {
  const { scheduler, add, published } = busyScheduler();
  const frame = new FrameCopier().copy(Buffer.alloc(33_000, 1));
  retain(frame);
  add(fragment({ sequence: 0, frame }));
  release(frame);
  await nextTurn();
  new FrameCopier().copy(Buffer.alloc(33_000, 2));

  scheduler.flush();

  expect(new Set(published()[0][0].frame)).toEqual(new Set([1]));
});
