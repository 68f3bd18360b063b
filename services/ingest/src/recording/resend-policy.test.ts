import { expect, it } from 'vitest';
import { ResendPolicy } from './resend-policy.ts';

it('repeats a request only after five seconds, and makes another at once', () => {
  const policy = new ResendPolicy();

  expect([0, 4999, 5000].map((now) => policy.allowRequest(7, now))).toEqual([true, false, true]);
  expect(policy.allowRequest(8, 5001)).toBe(true);
});

it('counts as ignored after a minute with no answer, and starts afresh at one', () => {
  const policy = new ResendPolicy();
  for (let now = 0; now < 60_000; now += 250) policy.allowRequest(7, now);
  expect(policy.isIgnored).toBe(false);

  policy.allowRequest(7, 60_000);
  expect(policy.isIgnored).toBe(true);

  policy.answered();
  expect([policy.isIgnored, policy.allowRequest(7, 60_001)]).toEqual([false, true]);
});
