import { fragment, range } from '@invigil/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FragmentWindow } from './fragment-window.ts';

const create = (options = {}) =>
  new FragmentWindow({ windowMs: 20_000, maxBytes: 1e9, keepsNewestJoin: false, ...options });
const sequences = (window) => Array.from(window.from(0), (each) => each.sequence);

describe('a window', () => {
  it('evicts a fragment once its start is older than the window', () => {
    const window = create();
    window.add(fragment({ sequence: 0, startTime: 0 }));
    window.add(fragment({ sequence: 1, startTime: 200 }));

    window.evict(20_000);
    expect(sequences(window)).toEqual([0, 1]);
    window.evict(20_001);
    expect(sequences(window)).toEqual([1]);
  });

  it('ages a fragment that is ahead of the clock from its arrival', () => {
    const window = create();
    window.add(fragment({ sequence: 0, startTime: 60_000, arrivalTime: 0 }));

    window.evict(20_001);

    expect(sequences(window)).toEqual([]);
  });

  it('holds the newest join fragment of a sender that cannot be asked, until the next one', () => {
    const window = create({ keepsNewestJoin: true });
    for (const sequence of range(0, 4)) window.add(fragment({ sequence, isJoin: sequence < 2 }));

    window.evict(1e6);
    expect(sequences(window)).toEqual([1, 2, 3]);
    window.add(fragment({ sequence: 4, isJoin: true }));
    window.evict(1e6);
    expect(sequences(window)).toEqual([4]);
  });

  it('lets even a held join fragment go at its byte limit', () => {
    const window = create({ keepsNewestJoin: true, maxBytes: 25 });
    for (const sequence of range(0, 3)) window.add(fragment({ sequence, isJoin: sequence === 0, bytes: 10 }));

    expect([sequences(window), window.newestJoin()]).toEqual([[1, 2], undefined]);
  });

  it('always agrees with a plain list that is filtered by the rules', () => {
    const step = fc.record({
      // 0 is a repeat, and more than 1 leaves a gap.
      advance: fc.oneof({ weight: 20, arbitrary: fc.constant(1) }, fc.integer({ min: 0, max: 3 })),
      elapsedMs: fc.nat(1500),
      isJoin: fc.boolean(),
      bytes: fc.nat(60),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 80, size: 'max' }), fc.boolean(), (steps, keepsNewestJoin) => {
        const window = create({ windowMs: 4000, maxBytes: 200, keepsNewestJoin });
        const bytesOf = (list) => list.reduce((sum, each) => sum + each.frame.length - 32, 0);
        let [model, now, last] = [[], 0, -1];
        for (const { advance, elapsedMs, isJoin, bytes } of steps) {
          const added = fragment({ sequence: Math.max(0, last + advance), startTime: now, isJoin, bytes });
          now += elapsedMs;
          window.add(added);
          window.evict(now);

          if (added.sequence > last) model = added.sequence === last + 1 ? [...model, added] : [added];
          last = added.sequence;
          while (bytesOf(model) > 200) model.shift();
          const heldFrom = (keepsNewestJoin && model.findLast((each) => each.isJoin)?.sequence) ?? Infinity;
          model = model.filter(
            (each) => each.startTime >= now - 4000 || (keepsNewestJoin && each.sequence >= heldFrom),
          );

          expect(sequences(window)).toEqual(model.map((each) => each.sequence));
          expect(window.bytes).toBe(bytesOf(model));
          expect(window.oldestJoin()).toBe(model.find((each) => each.isJoin));
          expect(window.newestJoin()).toBe(model.findLast((each) => each.isJoin));
        }
      }),
    );
  });
});
