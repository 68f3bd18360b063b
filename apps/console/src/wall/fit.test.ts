import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fit, GAP } from './fit.ts';

it('fits everyone on a laptop, for up to 100 students', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 100 }),
      fc.integer({ min: 1260, max: 2500 }),
      fc.integer({ min: 640, max: 1300 }),
      (count, width, height) => {
        const tile = fit(count, 0, { width, height });

        const rows = Math.ceil(count / tile.columns);
        expect(tile.columns * (tile.width + GAP) - GAP).toBeLessThanOrEqual(width);
        expect(rows * ((tile.width * 9) / 16 + 24 + GAP) - GAP).toBeLessThanOrEqual(height);
      },
    ),
  );
});

it('makes room for pinned tiles, and uses the space that there is', () => {
  const area = { width: 1200, height: 700 };

  expect([fit(4, 0, area), fit(6, 1, area)]).toEqual([
    { columns: 2, width: 574 },
    { columns: 3, width: 365 },
  ]);
});
