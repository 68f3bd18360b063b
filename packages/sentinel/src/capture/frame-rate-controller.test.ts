import { describe, expect, it } from 'vitest';
import { FrameRateController } from './frame-rate-controller.ts';

describe('the frame rate controller', () => {
  it('keeps a request between 0.2 and 5 frames a second', () => {
    const controller = new FrameRateController();

    expect([0, 1, 60].map((fps) => controller.request(fps) ?? controller.fps)).toEqual([0.2, 1, 5]);
    expect(controller.isSlowed).toBe(false);
  });

  it('keeps the delay bounded on a link that carries one frame a second, and recovers with the link', () => {
    const controller = new FrameRateController();
    let waiting = 0;
    let now = 0;
    const run = (seconds, carried) =>
      Array.from({ length: seconds }, () => {
        waiting = Math.max(0, waiting + controller.fps - carried);
        now += 1000;
        controller.observe((waiting / carried) * 1000, now);
        return waiting / carried;
      });

    run(60, 1);
    expect(Math.max(...run(600, 1))).toBeLessThan(10);
    expect(controller.isSlowed).toBe(true);

    run(60, 50);
    expect(controller.fps).toBe(5);
  });
});
