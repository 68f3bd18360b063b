import { expect, it } from 'vitest';
import { PlayerGroup } from './player-group.ts';

it('waits for the first recording when play is pressed before that is listed', () => {
  let now = 0;
  const group = new PlayerGroup(1000, () => now);

  group.play();
  now += 500;
  group.update();

  expect([group.paused, group.position]).toEqual([false, 1000]);
});
