import { expect, it } from 'vitest';
import { LIVENESS_CHECK_MS, Liveness } from './liveness.ts';

/** What is decided in the first ten seconds, and when. */
function verdicts({ bytesPerCheck = 0, isBeingRead = true, isFinishing = false }) {
  const liveness = new Liveness(10_000, 0);
  const found = [];
  for (let count = 1; count * LIVENESS_CHECK_MS < 10_000 && found.at(-1)?.[0] !== 'gone'; count++) {
    const [now, bytesRead] = [count * LIVENESS_CHECK_MS, count * bytesPerCheck];
    if (isFinishing) liveness.finished(now, bytesRead);
    const verdict = liveness.check(now, bytesRead, isBeingRead);
    if (verdict) found.push([verdict, now]);
  }
  return found;
}

it('pings a silent client, and gives it up within the timeout', () => {
  expect(verdicts({})).toEqual([
    ['ping', 2500],
    ['ping', 5000],
    ['ping', 7500],
    ['gone', 9000],
  ]);
});

it('keeps and reassures a client whose one message takes long', () => {
  expect(verdicts({ bytesPerCheck: 1000 })).toEqual([3000, 6000, 9000].map((now) => ['reassure', now]));
});

it('leaves alone a client whose messages come, and one that the server is not reading', () => {
  expect(verdicts({ bytesPerCheck: 10_000, isFinishing: true })).toEqual([]);
  expect(verdicts({ isBeingRead: false })).toEqual([]);
});
