import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { parseTime } from './time.ts';

beforeAll(() => void vi.stubEnv('TZ', 'Europe/Berlin'));
afterAll(() => void vi.unstubAllEnvs());

it.each([
  ['1781508600000', '07:30:00.000'],
  ['2026-06-15T07:30Z', '07:30:00.000'],
  [' 2026-06-15\u00a09:30 ', '07:30:00.000'],
  ['2026-06-15t09:30:05,25+0200', '07:30:05.250'],
  ['2026-06-15 02:30 -05', '07:30:00.000'],
  ['2026-06-15 07:30:00.123456 UTC', '07:30:00.123'],
  ['2026-06-16', '22:00:00.000'],
])('reads %j', (typed, utc) => {
  expect(parseTime('--from', typed)).toBe(Date.parse(`2026-06-15T${utc}Z`));
});

it('takes a bare date after --to for the end of that day', () => {
  expect(parseTime('--to', '2026-06-15')).toBe(Date.parse('2026-06-15T21:59:59.999Z'));
});

it.each([
  ['01/02/2026', /not a clear time/],
  ['09:30', /not a clear time/],
  ['20260615', /not a clear time/],
  ['2026-06-15 9:30 PM', /not a clear time/],
  ['1781508600', /looks like seconds/],
  ['2026-02-30', /does not exist/],
  ['2026-06-15T09:30+25:00', /does not exist/],
  ['2026-03-29T02:30', /does not exist/],
  ['2026-10-25T02:30', /comes twice/],
])('refuses %j', (typed, message) => {
  expect(() => parseTime('--from', typed)).toThrow(message);
});
