import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SampleQueue } from './sample-queue.ts';

const track = { type: 'video' };
const frames = fc.array(
  fc.record({ afterMs: fc.integer({ min: -300, max: 9000 }), isKeyframe: fc.boolean(), size: fc.nat(50) }),
  { maxLength: 40 },
);

it('stays in order, begins with a keyframe, and never trims what a time needs', () => {
  fc.assert(
    fc.property(frames, fc.nat(100_000), fc.nat(300), (list, time, maxBytes) => {
      const queue = new SampleQueue();
      let at = 0;
      for (const { afterMs, isKeyframe, size } of list) {
        at += afterMs;
        queue.push({ track, time: at, decodeTime: at, duration: 200, isKeyframe, data: new Uint8Array(size) });
      }
      const [shown, ahead] = [queue.shownAt(time), queue.ahead(time)];

      queue.trim(time, maxBytes);

      const kept = Array.from({ length: queue.length }, (_, index) => queue.at(queue.first + index));
      expect([queue.shownAt(time), queue.ahead(time), kept[0]?.isKeyframe ?? true]).toEqual([shown, ahead, true]);
      expect(kept.every((sample, index) => index === 0 || sample.time > kept[index - 1].time)).toBe(true);
      expect(queue.at(shown)).toBe(kept.findLast((sample) => sample.time <= time));
      expect(queue.bytes).toBe(kept.reduce((sum, { data }) => sum + data.length, 0));
    }),
  );
});

it('has nothing ahead while it is empty and the player has no position yet', () => {
  expect(new SampleQueue().ahead(Number.NEGATIVE_INFINITY)).toEqual({ ms: 0, bytes: 0, samples: 0 });
});
