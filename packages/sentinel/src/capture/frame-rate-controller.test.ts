import { describe, expect, it } from 'vitest';
import { Governor } from './frame-rate-controller.ts';

describe('the governor', () => {
  it('keeps a request between 0.2 and 5 frames a second', () => {
    const governor = new Governor();

    expect([0, 1, 60].map((fps) => governor.request(fps) ?? governor.fps)).toEqual([0.2, 1, 5]);
    expect(governor.isHeldBack).toBe(false);
  });

  it('keeps the delay bounded on a link that carries one frame a second, and recovers with the link', () => {
    const governor = new Governor();
    let waiting = 0;
    let now = 0;
    const run = (seconds, carried) =>
      Array.from({ length: seconds }, () => {
        waiting = Math.max(0, waiting + governor.fps - carried);
        now += 1000;
        governor.observe((waiting / carried) * 1000, now);
        return waiting / carried;
      });

    run(60, 1);
    expect(Math.max(...run(600, 1))).toBeLessThan(10);
    expect(governor.isHeldBack).toBe(true);

    run(60, 50);
    expect(governor.fps).toBe(5);
  });
});
