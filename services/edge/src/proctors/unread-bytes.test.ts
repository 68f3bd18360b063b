import { MIB } from '@invigil/primitives';
import { expect, it } from 'vitest';
import { UnreadBytes } from './unread-bytes.ts';

it('allows 1 MiB that is not known to be read, and more as pongs come', () => {
  const unread = new UnreadBytes();
  unread.sent(MIB);
  const mark = unread.takePing(false);

  expect(unread.hasRoomFor(1)).toBe(false);
  unread.ponged(mark);
  expect(unread.hasRoomFor(MIB)).toBe(true);
});

it('lets a larger fragment go alone, and pings for the little that is in its way', () => {
  const unread = new UnreadBytes();
  unread.sent(10);

  expect([unread.hasRoomFor(5 * MIB), unread.takePing(false)]).toEqual([false, undefined]);
  unread.ponged(unread.takePing(true));
  expect(unread.hasRoomFor(5 * MIB)).toBe(true);
});

it('believes no pong for a ping that it has not sent', () => {
  const unread = new UnreadBytes();
  unread.sent(MIB);

  for (const mark of [MIB, Number.NaN]) unread.ponged(mark);

  expect(unread.hasRoomFor(1)).toBe(false);
});
