import { FragmentWindow } from '@invigil/shared';
import { fragment, range } from '@invigil/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nextStep } from './send-or-skip.ts';

const create = (windowMs = 20_000) => new FragmentWindow({ windowMs, maxBytes: 1e9, keepsNewestJoin: false });

it('starts at the newest or the oldest join fragment', () => {
  const window = create();
  for (const sequence of range(0, 10)) window.add(fragment({ sequence, isJoin: sequence % 4 === 1 }));

  expect([nextStep(window, 'latest'), nextStep(window, 'oldest')].map((step) => step.fragment.sequence)).toEqual([
    9, 1,
  ]);
});

it('waits for a keyframe only when there are fragments and none of them will do', () => {
  const window = create();
  expect(nextStep(window, 'latest')).toEqual({ kind: 'wait', for: 'fragment' });
  window.add(fragment({ sequence: 0 }));
  expect(nextStep(window, 'latest')).toEqual({ kind: 'wait', for: 'keyframe' });
});

it('sends in order, never twice, announces every gap, and always starts at a join fragment', () => {
  const tick = fc.record({ arrive: fc.array(fc.nat(4), { maxLength: 6 }), elapsedMs: fc.nat(900), read: fc.nat(5) });
  const start = fc.oneof(fc.constantFrom('latest', 'oldest'), fc.nat(20));
  fc.assert(
    fc.property(fc.array(tick, { maxLength: 60, size: 'max' }), start, (ticks, from) => {
      const window = create(2000);
      let [cursor, now] = [from, 0];
      const read = () => {
        const step = nextStep(window, cursor);
        if (step.kind === 'wait') return false;
        const { sequence, isJoin } = step.fragment;
        if (step.kind === 'skip') {
          expect([step.from, isJoin, sequence > cursor]).toEqual([cursor, true, true]);
          expect(window.at(cursor), 'it skips only what has left').toBeUndefined();
        } else if (typeof cursor === 'number') expect(sequence).toBe(cursor);
        else expect(isJoin).toBe(true);
        cursor = sequence + 1;
        return true;
      };
      for (const { arrive, elapsedMs, read: count } of ticks) {
        for (const kind of arrive) window.add(fragment({ sequence: window.next, startTime: now, isJoin: kind === 0 }));
        now += elapsedMs;
        window.evict(now);
        for (let left = count; left > 0; left--) read();
      }

      // However far behind it is, one more keyframe brings it to the live edge.
      window.add(fragment({ sequence: window.next, startTime: now, isJoin: true }));
      while (read());
      expect(cursor).toBeGreaterThanOrEqual(window.next);
    }),
  );
});
