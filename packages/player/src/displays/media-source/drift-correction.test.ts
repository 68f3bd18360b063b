import { describe, expect, it } from 'vitest';
import { steerAudio, steerVideo } from './drift-correction.ts';

/** How far behind an element is after each of some updates, and the rates that it was given. */
function simulate(steer, behindMs, rate, updates) {
  const rates = [rate];
  let behind = behindMs;
  for (let update = 0; update < updates; update++) {
    rates.push(steer(behind, rate, rates.at(-1)));
    behind += (rate - rates.at(-1)) * 100;
  }
  return { behind: Math.abs(behind), rates };
}

describe('steering', () => {
  it.each([-400, 60, 900])('brings video that is %i ms behind into step within a second', (behindMs) => {
    expect(simulate(steerVideo, behindMs, 1, 10).behind).toBeLessThan(15);
  });

  it.each([-200, 40, 200])('brings sound that is %i ms behind into step with one gentle nudge', (behindMs) => {
    const { behind, rates } = simulate(steerAudio, behindMs, 1, 40);
    expect(behind).toBeLessThan(10);
    expect(rates.filter((rate, at) => rate !== rates[at - 1])).toEqual([1, behindMs > 0 ? 1.1 : 0.9, 1]);
  });

  it('leaves sound alone that is nearly in step', () => {
    expect(steerAudio(20, 1, 1)).toBe(1);
  });

  it('seeks only for a large drift, which is larger at speed', () => {
    expect([steerVideo(1500, 1), steerVideo(-1500, 1), steerAudio(300, 1, 1)]).toEqual(['seek', 'seek', 'seek']);
    expect(steerVideo(1500, 4)).toBeGreaterThan(4);
  });

  it('asks for no rate that a browser refuses', () => {
    expect([steerVideo(5000, 16), steerVideo(-900, 0.1)]).toEqual([16, 1 / 16]);
  });
});
