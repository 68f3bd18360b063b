import { range } from '@invigil/testing';
import { expect, it } from 'vitest';
import { continuation } from './continuation.ts';

const record = (from, to, resendableFrom) => ({
  ...(resendableFrom !== undefined && { from, resendableFrom }),
  fragments: range(from, to).map((sequence) => ({ sequence })),
});

it('takes records that follow or overlap what is written', () => {
  const records = [record(3, 7, 0), record(7, 9, 0), record(5, 12, 5)];

  expect(continuation(5, records)).toEqual(records);
});

it('leaves out what comes after a gap that can still be filled, and takes what fills it', () => {
  const [early, again] = [record(8, 10, 5), record(5, 10, 5)];

  expect(continuation(5, [early, again])).toEqual([again]);
});

it('goes on after a gap that nobody can fill', () => {
  expect(continuation(5, [record(8, 10, 6), record(10, 12, 6)])).toHaveLength(2);
});

it('takes a record of version 0.1 whatever it follows, because it was acknowledged in the queue', () => {
  expect(continuation(5, [record(8, 10)])).toHaveLength(1);
});
