import { describe, expect, it } from 'vitest';
import { FrameScheduler } from './frame-scheduler.ts';

/** Returns the frames that are sent within `lengthMs`, when `happen` is called every 10 ms. */
function framesOf(lengthMs, fps, happen = (_scheduler, _now) => {}) {
  const scheduler = new FrameScheduler();
  const frames = [];
  for (let now = 0; now < lengthMs; now += 10) {
    happen(scheduler, now);
    if (now >= scheduler.dueAt(fps)) frames.push({ at: now, ...scheduler.take(now) });
  }
  return frames;
}

const times = (frames) => frames.map(({ at }) => at);
const gaps = (frames) => new Set(frames.slice(1).map(({ at }, index) => at - frames[index].at));
const keyframes = (frames) => frames.filter(({ keyFrame }) => keyFrame);

describe('the frame scheduler', () => {
  it.for([5, 0.2])('repeats a still screen within every 5 s at %s frames a second, with few keyframes', (fps) => {
    const frames = framesOf(600_000, fps);

    expect(gaps(frames)).toEqual(new Set([4900]));
    expect(gaps(keyframes(frames))).toEqual(new Set([122_500]));
  });

  it.for([
    [5, 200],
    [1, 1000],
    [0.2, 4900],
  ])('sends a busy screen at %s frames a second', ([fps, gapMs]) => {
    expect(gaps(framesOf(30_000, fps, (scheduler) => scheduler.noteChange()))).toEqual(new Set([gapMs]));
  });

  it('makes a keyframe every 20 s of a busy screen', () => {
    expect(times(keyframes(framesOf(50_000, 5, (scheduler) => scheduler.noteChange())))).toEqual([0, 20_000, 40_000]);
  });

  it('sends the first change after a quiet spell at once, and the next in its turn', () => {
    const frames = framesOf(4000, 5, (scheduler, now) => [3000, 3050].includes(now) && scheduler.noteChange());

    expect(times(frames)).toEqual([0, 3000, 3200]);
  });

  it('ends the session of a still screen with one more frame, once, and follows that with a keyframe', () => {
    const scheduler = new FrameScheduler();
    scheduler.take(0);
    expect([scheduler.needsLast(200), scheduler.needsLast(3000)]).toEqual([false, true]);

    expect(scheduler.takeLast(3000)).toEqual({ keyFrame: false });

    expect([scheduler.dueAt(0.2), scheduler.needsLast(4000), scheduler.take(4000)]).toEqual([
      3200,
      false,
      { keyFrame: true },
    ]);
  });

  it('answers a request for a keyframe at once, even for a still screen at the lowest rate', () => {
    const frames = framesOf(2000, 0.2, (scheduler, now) => now === 1000 && scheduler.wantKeyframe());

    expect(frames.at(-1)).toEqual({ at: 1000, keyFrame: true });
  });
});
