// Times as people type them.
const ISO = /^(\d{4}-\d\d-\d\d)(?:(?:T| +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? *(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** Milliseconds since 1970. A time with no zone is on this computer's clock, and a bare date is that whole day. */
export function parseTime(flag: '--from' | '--to', typed: string): number {
  const text = typed.normalize('NFKC').trim().toUpperCase();
  const refuse = (why: string): Error => new Error(`${flag} ${JSON.stringify(typed)} ${why}`);
  if (/^\d{13}$/.test(text)) return Number(text);
  if (/^\d{10}$/.test(text)) throw refuse('looks like seconds. Give milliseconds since 1970, which have 13 digits.');

  const [, date, hour, minute = '00', second = '00', fraction = '', zone] = ISO.exec(text) ?? [];
  if (!date) throw refuse('is not a clear time. Write it like 2026-06-15T09:30, or as milliseconds since 1970.');
  const wholeDay = flag === '--to' ? '23:59:59.999' : '00:00:00.000';
  const time = hour ? `${hour.padStart(2, '0')}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}` : wholeDay;
  const onClock = Date.parse(`${date}T${time}Z`);
  // Date.parse takes 30 February for a day in March.
  const exists = !Number.isNaN(onClock) && new Date(onClock).toISOString() === `${date}T${time}Z`;
  const [first, other] = !exists ? [] : zone ? inZone(`${date}T${time}`, zone) : onThisComputer(onClock);
  if (first === undefined) throw refuse('does not exist. Check it against year-month-day and the 24-hour clock.');
  if (other !== undefined) throw refuse('comes twice, as the clocks go back. Add its zone, such as +01:00.');
  return first;
}

function inZone(dateAndTime: string, zone: string): number[] {
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}` : 'Z';
  return [Date.parse(dateAndTime + offset)].filter((time) => !Number.isNaN(time));
}

/** The instants at which the local clock shows this: none or two on the days that it is changed. */
function onThisComputer(onClock: number): number[] {
  const offsetAt = (time: number): number => new Date(time).getTimezoneOffset() * MINUTE_MS;
  const offsets = new Set([offsetAt(onClock - DAY_MS), offsetAt(onClock + DAY_MS)]);
  return [...offsets].filter((offset) => offsetAt(onClock + offset) === offset).map((offset) => onClock + offset);
}
