import { describe, expect, it } from 'vitest';
import { correctAudio, correctVideo } from './drift-correction.ts';

/** Returns how far behind an element is after some updates, and the rates that it was given. */
function simulate(correct, behindMs, rate, updates) {
  const rates = [rate];
  let behind = behindMs;
  for (let update = 0; update < updates; update++) {
    rates.push(correct(behind, rate, rates.at(-1)));
    behind += (rate - rates.at(-1)) * 100;
  }
  return { behind: Math.abs(behind), rates };
}

describe('drift correction', () => {
  it.each([-400, 60, 900])('brings video that is %i ms behind into step within a second', (behindMs) => {
    expect(simulate(correctVideo, behindMs, 1, 10).behind).toBeLessThan(15);
  });

  it.each([-200, 40, 200])('brings sound that is %i ms behind into step with one gentle nudge', (behindMs) => {
    const { behind, rates } = simulate(correctAudio, behindMs, 1, 40);
    expect(behind).toBeLessThan(10);
    expect(rates.filter((rate, at) => rate !== rates[at - 1])).toEqual([1, behindMs > 0 ? 1.1 : 0.9, 1]);
  });

  it('leaves sound alone that is nearly in step', () => {
    expect(correctAudio(20, 1, 1)).toBe(1);
  });

  it('seeks only for a large drift, which is larger at speed', () => {
    expect([correctVideo(1500, 1), correctVideo(-1500, 1), correctAudio(300, 1, 1)]).toEqual(['seek', 'seek', 'seek']);
    expect(correctVideo(1500, 4)).toBeGreaterThan(4);
  });

  it('asks for no rate that a browser refuses', () => {
    expect([correctVideo(5000, 16), correctVideo(-900, 0.1)]).toEqual([16, 1 / 16]);
  });
});
