import { expect, it } from 'vitest';
import { GuessLimit } from './guess-limit.ts';

it('lets an address that never stops try one allowance, and then the rate', () => {
  const limit = new GuessLimit(300);
  let tried = 0;
  for (let now = 0; now <= 600_000; now += 50) if (limit.waitMs(now, '192.0.2.1', `C${now}`) === 0) tried++;

  expect(tried).toBe(300 + 10 * 300);
});

it.each([
  ['192.0.2.1', '::ffff:192.0.2.1', true],
  ['192.0.2.1:5000', '192.0.2.1:5001', true],
  ['2001:db8::1', '[2001:DB8:0:0:ffff::2]:443', true],
  ['not an address', 'nor this', true],
  ['192.0.2.1', '192.0.2.2', false],
  ['2001:db8::1', '2001:db8:0:1::1', false],
])('whether %s and %s share an allowance: %s', (first, second, shares) => {
  const limit = new GuessLimit(1);
  limit.waitMs(0, first, 'CCCC-CCCC');

  expect(limit.waitMs(0, second, 'DDDD-DDDD') > 0).toBe(shares);
});

it('lets a known code through for a day, and only where it is known', () => {
  const limit = new GuessLimit(1);
  const afterAGuess = (now, address) =>
    limit.waitMs(now, address, 'DDDD-DDDD') + limit.waitMs(now, address, 'cccc cccc');
  limit.know(0, '192.0.2.1', 'CCCC-CCCC');

  expect(afterAGuess(86_399_000, '192.0.2.1')).toBe(0);
  expect(afterAGuess(86_399_000, '192.0.2.2')).toBe(60_000);
  expect(afterAGuess(86_400_000, '192.0.2.1')).toBe(59_000);
});
