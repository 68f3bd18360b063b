import { InvigilError, type Student } from '@invigil/protocol';
import { digest } from '@invigil/shared';
import type { ExamContext } from '../context.ts';
import { seatsFor } from '../rosters/roster.ts';

const MAX_SEATS = 5000;

/**
 * Returns the seat for this key: the one that the key already has, a free seat of the roster that matches the name, or
 * else a new one. A name alone never gets a seat that is taken.
 */
export async function takeSeat(
  { exams, registry }: ExamContext,
  room: string,
  name: string,
  key: string,
): Promise<Student> {
  const holder = digest(room, key);
  const [roster, claims, present] = await Promise.all([
    exams.roster(room),
    registry.facts(room, 'claim'),
    registry.attendees(room),
  ]);
  const take = async (sentinel: string): Promise<boolean> => {
    const claim = { room, kind: 'claim', id: sentinel, version: 0, value: holder } as const;
    if ((await registry.settleFact(claim)).value !== holder) return false;
    await exams.write(claim);
    return true;
  };

  const guest = `guest-${holder.slice(0, 10)}`;
  const own = claims.find(({ value }) => value === holder)?.id;
  // The claim is written again, because an earlier try may have reached the registry but not the journal.
  if (own && (await take(own)))
    return { sentinel: own, name: [...roster, ...present].find(({ sentinel }) => sentinel === own)?.name ?? name };

  if (claims.length >= MAX_SEATS)
    throw new InvigilError('rate_limited', 'This exam has no seat left. Tell your teacher.');
  const seats = seatsFor(name, roster);
  // A student with a token from a learning platform has taken their seat without a claim.
  for (const each of seats.filter(({ sentinel }) => !present.some((other) => other.sentinel === sentinel))) {
    if (await take(each.sentinel)) return each;
  }
  await take(guest);
  return { sentinel: guest, name: seats[0]?.name ?? name };
}
