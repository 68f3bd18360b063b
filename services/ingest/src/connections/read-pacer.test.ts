import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { ReadPacer } from './read-pacer.ts';

function create() {
  const events = [];
  const clock = { time: 1000, now: () => clock.time };
  const pause = (delayMs) => {
    events.push(`pause for ${delayMs} ms`);
    clock.time += delayMs;
  };
  const pacer = new ReadPacer(clock, 10, () => events.push('deliver'), pause);
  const turn = async (frames, takesMs) => {
    for (let count = 0; count < frames; count++) pacer.frameArrived(clock.time);
    clock.time += takesMs;
    await nextTurn();
  };
  return { events, turn };
}

it('never pauses an ingest that gets less than a frame a millisecond', async () => {
  const { events, turn } = create();
  for (let count = 0; count < 100; count++) await turn(1, 2);

  expect(events).toEqual([]);
});

it('has a busy ingest deliver what has come, and then pauses it for the rest of the beat', async () => {
  const { events, turn } = create();
  await turn(50, 4);
  await turn(50, 7);

  expect(events).toEqual(['deliver', 'pause for 6 ms', 'deliver', 'pause for 3 ms']);
});

it('takes no time from an ingest whose work fills the beat', async () => {
  const { events, turn } = create();
  await turn(500, 10);
  await turn(500, 30);

  expect(events).toEqual(['deliver', 'deliver']);
});

it('pauses for no more than a beat when the clock is set back', async () => {
  const { events, turn } = create();
  await turn(50, -60_000);

  expect(events).toEqual(['deliver', 'pause for 10 ms']);
});
