// Parses the times that people type for --from and --to.
const ISO = /^(\d{4}-\d\d-\d\d)(?:(?:T| +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? *(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** Returns milliseconds since 1970. A time with no zone is local, and a date with no time covers that whole day. */
export function parseTime(flag: '--from' | '--to', typed: string): number {
  const text = typed.normalize('NFKC').trim().toUpperCase();
  const refuse = (why: string): Error => new Error(`${flag} ${JSON.stringify(typed)} ${why}`);
  if (/^\d{13}$/.test(text)) return Number(text);
  if (/^\d{10}$/.test(text)) throw refuse('looks like seconds. Give milliseconds since 1970, which have 13 digits.');

  const [, date, hour, minute = '00', second = '00', fraction = '', zone] = ISO.exec(text) ?? [];
  if (!date) throw refuse('is not a clear time. Write it like 2026-06-15T09:30, or as milliseconds since 1970.');
  const wholeDay = flag === '--to' ? '23:59:59.999' : '00:00:00.000';
  const time = hour ? `${hour.padStart(2, '0')}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}` : wholeDay;
  const wallTime = Date.parse(`${date}T${time}Z`);
  // Date.parse turns 30 February into a day in March, so the result is compared with the input.
  const exists = !Number.isNaN(wallTime) && new Date(wallTime).toISOString() === `${date}T${time}Z`;
  const [first, other] = !exists ? [] : zone ? inZone(`${date}T${time}`, zone) : onThisComputer(wallTime);
  if (first === undefined) throw refuse('does not exist. Check it against year-month-day and the 24-hour clock.');
  if (other !== undefined) throw refuse('comes twice, as the clocks go back. Add its zone, such as +01:00.');
  return first;
}

function inZone(dateAndTime: string, zone: string): number[] {
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}` : 'Z';
  return [Date.parse(dateAndTime + offset)].filter((time) => !Number.isNaN(time));
}

/** Returns the instants at which the local clock shows this time. There can be none or two when the clocks change. */
function onThisComputer(wallTime: number): number[] {
  const offsetAt = (time: number): number => new Date(time).getTimezoneOffset() * MINUTE_MS;
  const offsets = new Set([offsetAt(wallTime - DAY_MS), offsetAt(wallTime + DAY_MS)]);
  return [...offsets].filter((offset) => offsetAt(wallTime + offset) === offset).map((offset) => wallTime + offset);
}
