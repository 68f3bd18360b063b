import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FrameCopier, release, retain } from './frame-pool.ts';

const copier = new FrameCopier();
const frameOf = (length, filler = 1) => copier.copy(Buffer.alloc(length, filler));

it('uses the block of a frame again in a later turn, once all have released it', async () => {
  const frame = frameOf(777_000);
  retain(frame);
  retain(frame);
  release(frame);
  await nextTurn();
  expect(frameOf(777_000).buffer).not.toBe(frame.buffer);

  release(frame);
  expect(frameOf(777_000).buffer).not.toBe(frame.buffer);
  await nextTurn();
  expect(frameOf(776_000).buffer).toBe(frame.buffer);
});

it('keeps no frame in much more memory than it needs, and never copies one twice', () => {
  const message = new Uint8Array(1 << 20);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 500_000 }), (length) => {
      const frame = copier.copy(message.subarray(7, 7 + length));

      expect(frame.length).toBe(length);
      expect(frame.buffer.byteLength).toBeLessThanOrEqual(length < 2048 ? 8192 : length * (17 / 16));
      expect(copier.copy(frame)).toBe(frame);
    }),
  );
});

it('lets the small frames of a session share a block, and keeps those of another session out of it', () => {
  const [own, other] = [new FrameCopier(), new FrameCopier()];
  const [first, foreign, second] = [own, other, own].map((each) => each.copy(Buffer.alloc(500)));

  expect(second.buffer).toBe(first.buffer);
  expect(foreign.buffer).not.toBe(first.buffer);
});

it.each([1900, 5000])('never changes a frame of %i bytes that is held', async (bytes) => {
  const step = fc.tuple(fc.constantFrom('add', 'hold', 'release', 'release and hold', 'turn'), fc.nat());
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 120 }), async (steps) => {
      const holds = [];
      for (const [index, [action, pick]] of steps.entries()) {
        const chosen = action === 'add' ? { frame: frameOf(bytes, index), filler: index } : holds[pick % holds.length];
        if (action === 'turn') await nextTurn();
        if (action === 'turn' || !chosen) continue;
        if (action.startsWith('release')) release(holds.splice(holds.indexOf(chosen), 1)[0].frame);
        if (action === 'release') continue;
        retain(chosen.frame);
        holds.push(chosen);
      }
      expect(holds.filter(({ frame, filler }) => !frame.equals(Buffer.alloc(bytes, filler)))).toEqual([]);
    }),
  );
});
