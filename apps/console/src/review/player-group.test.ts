import { expect, it } from 'vitest';
import { Ensemble } from './player-group.ts';

it('waits for the first recording when play is pressed before that is listed', () => {
  let now = 0;
  const ensemble = new Ensemble(1000, () => now);

  ensemble.play();
  now += 500;
  ensemble.update();

  expect([ensemble.paused, ensemble.position]).toEqual([false, 1000]);
});
