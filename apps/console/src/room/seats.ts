import type { Alert, Presence, Student } from '@invigil/protocol';
import { duration } from '../ui/format.ts';

/** A student's place in the exam, whether the student is on the roster or has joined without being on it. */
export interface Seat extends Student {
  /** The student's name, followed by the id if another student has the same name. */
  label: string;
  presence: Presence | undefined;
  isGuest: boolean;
}

const OFFLINE_ALERT_MS = 10_000;

const WORDS: Record<Alert, string> = {
  not_sharing: 'Not sharing',
  not_whole_screen: 'Not sharing a whole screen',
  monitor_not_shared: 'A monitor is not shared',
  black_frames: 'Black screen',
  stream_missing: 'Camera or microphone missing',
  recording_behind: 'Recording is behind',
};

const byLabel = (a: Seat, b: Seat): number => collator.compare(a.label, b.label);
const collator = new Intl.Collator(undefined, { numeric: true });

export function seatsOf(roster: readonly Student[], present: readonly Presence[]): Seat[] {
  const listed = new Set(roster.map(({ sentinel }) => sentinel));
  const presences = new Map(present.map((each) => [each.sentinel, each]));
  const all = [...roster, ...present.filter(({ sentinel }) => !listed.has(sentinel))];
  const counts = new Map<string, number>();
  for (const { name } of all) counts.set(name, (counts.get(name) ?? 0) + 1);
  return all
    .map(({ sentinel, name }) => ({
      sentinel,
      name,
      label: counts.get(name) === 1 ? name : `${name} (${sentinel.replace(/^(?:seat|guest)-(.{4}).*/, '$1')})`,
      presence: presences.get(sentinel),
      isGuest: roster.length > 0 && !listed.has(sentinel),
    }))
    .sort(byLabel);
}

/** Returns the problems with a seat that a Proctor should look into, as text. */
export function alertsOf({ presence }: Seat, now: number): string[] {
  if (!presence) return ['Not yet joined'];
  if (presence.online) return (presence.alerts ?? []).flatMap((alert) => WORDS[alert] ?? []);
  return now - presence.since >= OFFLINE_ALERT_MS ? [`Offline for ${duration(now - presence.since)}`] : [];
}
