import { expect, it } from 'vitest';
import { DAY_MS, RoomAge } from './room-age.ts';

const exam = (retentionDays, version = 1) => ({ kind: 'exam', version, value: { retentionDays } });
const end = (day) => ({ kind: 'end', value: day * DAY_MS });
const access = (day) => ({ kind: 'access', value: { time: day * DAY_MS } });

it.each([
  ['is kept without a setting', [exam(), end(0)], undefined, false],
  ['expires by the setting', [exam(), end(0)], 10, true],
  ['is kept until the day has come', [exam(), end(0.01)], 10, false],
  ['expires by its exam without a setting', [exam(3), end(0)], undefined, true],
  ['is kept longer by its exam', [exam(30), end(0)], 1, false],
  ['is kept for good by its exam', [exam('forever'), end(0)], 1, false],
  ['follows the newest version of its exam', [exam(30, 2), exam(1, 1), end(0)], 1, false],
  ['is kept while its exam has not begun', [exam(1), access(0)], 1, false],
  ['is kept while somebody reviews it', [end(0), access(9.95)], 1, false],
  ['is kept no longer for having been reviewed', [end(0), access(9.9)], 1, true],
])('on day 10 a room %s', (_, facts, setting, isExpired) => {
  const age = new RoomAge();

  for (const fact of facts) age.addFact(fact);

  expect(age.isExpired(10 * DAY_MS, setting)).toBe(isExpired);
});
