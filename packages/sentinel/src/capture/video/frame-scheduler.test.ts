import { describe, expect, it } from 'vitest';
import { Pacer } from './frame-scheduler.ts';

/** The frames that go out in `lengthMs`, if `happen` is called every 10 ms. */
function framesOf(lengthMs, fps, happen = (_pacer, _now) => {}) {
  const pacer = new Pacer();
  const frames = [];
  for (let now = 0; now < lengthMs; now += 10) {
    happen(pacer, now);
    if (now >= pacer.dueAt(fps)) frames.push({ at: now, ...pacer.take(now) });
  }
  return frames;
}

const times = (frames) => frames.map(({ at }) => at);
const gaps = (frames) => new Set(frames.slice(1).map(({ at }, index) => at - frames[index].at));
const keyframes = (frames) => frames.filter(({ keyFrame }) => keyFrame);

describe('the pacer', () => {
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
    expect(gaps(framesOf(30_000, fps, (pacer) => pacer.noteChange()))).toEqual(new Set([gapMs]));
  });

  it('makes a keyframe every 20 s of a busy screen', () => {
    expect(times(keyframes(framesOf(50_000, 5, (pacer) => pacer.noteChange())))).toEqual([0, 20_000, 40_000]);
  });

  it('sends the first change after a quiet spell at once, and the next in its turn', () => {
    const frames = framesOf(4000, 5, (pacer, now) => [3000, 3050].includes(now) && pacer.noteChange());

    expect(times(frames)).toEqual([0, 3000, 3200]);
  });

  it('ends the session of a still screen with one more frame, once, and follows that with a keyframe', () => {
    const pacer = new Pacer();
    pacer.take(0);
    expect([pacer.needsLast(200), pacer.needsLast(3000)]).toEqual([false, true]);

    expect(pacer.takeLast(3000)).toEqual({ keyFrame: false });

    expect([pacer.dueAt(0.2), pacer.needsLast(4000), pacer.take(4000)]).toEqual([3200, false, { keyFrame: true }]);
  });

  it('answers a request for a keyframe at once, even for a still screen at the lowest rate', () => {
    const frames = framesOf(2000, 0.2, (pacer, now) => now === 1000 && pacer.wantKeyframe());

    expect(frames.at(-1)).toEqual({ at: 1000, keyFrame: true });
  });
});
