import { InvigilError, ids, type Student } from '@invigil/protocol';
import { digest } from '@invigil/shared';
import { MAX_TYPED_NAME_LENGTH, nameKey } from '../typed-text.ts';

const MAX_STUDENTS = 2000;

/** A student as an uploaded list gives them, before they have a seat. */
export interface Listed {
  name: string;
  /** A student number, or a learning platform's id. */
  sentinel?: string | undefined;
  /** Where the student is in the list, such as "Line 3". Error messages use it. */
  place: string;
}

const NAMED_SEAT = 'seat-';

/** Gives each student a seat. A student with no number gets the same seat when the list is loaded again. */
export function toRoster(listed: readonly Listed[]): Student[] {
  const refuse = (message: string): never => {
    throw new InvigilError('bad_message', message);
  };
  if (listed.length > MAX_STUDENTS) refuse(`A roster can have ${MAX_STUDENTS} students. Split the exam into rooms.`);
  const namesakes = new Map<string, number>();
  const places = new Map<string, string>();
  return listed.map(({ name, sentinel: given, place }) => {
    if (!/\p{L}/u.test(name)) refuse(`${place} has no name. Add one, or remove it.`);
    if (name.length > MAX_TYPED_NAME_LENGTH)
      refuse(`${place} has a name of more than ${MAX_TYPED_NAME_LENGTH} characters. Put each student on a line.`);
    if (given && !ids.id.safeParse(given).success)
      refuse(`${place} has a number that cannot be an id. Use up to 128 characters.`);
    if (/^\d[.,]\d+E\+\d+$/i.test(given ?? ''))
      refuse(`${place} has the number ${given}, which a spreadsheet has rounded. Format that column as text.`);
    const key = nameKey(name);
    if (!given) namesakes.set(key, (namesakes.get(key) ?? 0) + 1);
    const sentinel = given ?? NAMED_SEAT + digest(key, String(namesakes.get(key))).slice(0, 10);
    if (places.has(sentinel))
      refuse(
        `${place} has the same number as ${places.get(sentinel)?.toLowerCase()}: ${sentinel}. Give each student their own.`,
      );
    places.set(sentinel, place);
    return { sentinel, name };
  });
}

/** Returns the seats that match a typed name or number. Throws if namesakes can be told apart only by number. */
export function seatsFor(typed: string, roster: readonly Student[]): Student[] {
  const numbered = roster.filter(({ sentinel }) => !sentinel.startsWith(NAMED_SEAT));
  const byNumber = numbered.filter(({ sentinel }) => sentinel.toLowerCase() === typed.toLowerCase());
  if (byNumber.length > 0) return byNumber;
  const byName = roster.filter(({ name }) => nameKey(name) === nameKey(typed));
  if (byName.length < 2 || !byName.every((seat) => numbered.includes(seat))) return byName;
  throw new InvigilError('bad_message', 'Several students have this name. Type your student number in its place.');
}
