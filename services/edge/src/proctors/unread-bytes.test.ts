import { MIB } from '@invigil/primitives';
import { expect, it } from 'vitest';
import { Flight } from './unread-bytes.ts';

it('allows 1 MiB that is not known to be read, and more as pongs come', () => {
  const flight = new Flight();
  flight.sent(MIB);
  const mark = flight.takePing(false);

  expect(flight.hasRoomFor(1)).toBe(false);
  flight.ponged(mark);
  expect(flight.hasRoomFor(MIB)).toBe(true);
});

it('lets a larger fragment go alone, and pings for the little that is in its way', () => {
  const flight = new Flight();
  flight.sent(10);

  expect([flight.hasRoomFor(5 * MIB), flight.takePing(false)]).toEqual([false, undefined]);
  flight.ponged(flight.takePing(true));
  expect(flight.hasRoomFor(5 * MIB)).toBe(true);
});

it('believes no pong for a ping that it has not sent', () => {
  const flight = new Flight();
  flight.sent(MIB);

  for (const mark of [MIB, Number.NaN]) flight.ponged(mark);

  expect(flight.hasRoomFor(1)).toBe(false);
});
