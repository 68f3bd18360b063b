import { expect, it } from 'vitest';
import { paceLive } from './live-pace.ts';

const video = (newest) => ({ type: 'video', newest, end: newest + 200 });
const audio = (newest) => ({ type: 'audio', newest, end: newest + 100 });

it('a picture alone stays within its jitter buffer of the newest frame, by jumping', () => {
  expect([980, 0].map((position) => paceLive(position, 1, [video(1000)], 40).position)).toEqual([980, 960]);
  expect(paceLive(0, 1, [video(1000)], 500).position).toBe(500);
});

it('sound that is a little behind plays faster until it has caught up, and jumps when it is far behind', () => {
  const pace = (position, speed) => paceLive(position, speed, [video(5000), audio(5000)], 40);

  expect([pace(4650, 1).speed, pace(4300, 1).speed > 1, pace(4650, 1.15).speed > 1, pace(4700, 1.15).speed]).toEqual([
    1,
    true,
    true,
    1,
  ]);
  expect([pace(4300, 1).position, pace(3000, 1).position]).toEqual([4300, 4700]);
});

it('reports how much sound is in hand, and does not let sound that has stopped hold up the picture', () => {
  expect([4700, 5025, 5100].map((position) => paceLive(position, 1, [audio(5000)], 40).level)).toEqual([1, 0.5, 0]);
  expect(paceLive(5100, 1, [video(9000), audio(5000)], 40).position).toBe(8960);
});
