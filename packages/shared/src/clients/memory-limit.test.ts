import { getHeapStatistics } from 'node:v8';
import { MIB } from '@invigil/primitives';
import { TestClock } from '@invigil/testing';
import { expect, it } from 'vitest';
import { defaultMemoryBytes, MemoryLimit } from './memory-limit.ts';

it.each([
  [1000, 600],
  [0, 6000],
  [2 ** 64, 6000],
])('with a constraint of %d bytes on a machine with 10,000, the default is %d', (constrained, expected) => {
  expect(defaultMemoryBytes(constrained, 10_000)).toBe(expected);
});

it('is reached while buffers are held, and no longer once they are garbage', () => {
  const clock = new TestClock();
  // Collects what earlier tests have left.
  new MemoryLimit(0, clock).isReached();
  const { used_heap_size, external_memory } = getHeapStatistics();
  const limit = new MemoryLimit(used_heap_size + external_memory + 128 * MIB, clock);
  const held = [new ArrayBuffer(256 * MIB)];
  expect(limit.isReached()).toBe(true);

  held.pop();
  clock.advance(5000);

  expect(limit.isReached()).toBe(false);
});
