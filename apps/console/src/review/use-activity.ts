import type { Range } from '@invigil/player';
import { type Activity, type ListedSession, messageOf } from '@invigil/protocol';
import pLimit from 'p-limit';
import { useEffect, useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import type { Room } from '../room/use-room.ts';
import { useLoaded } from '../ui/use-loaded.ts';

/** A student's activity, with the time that it covers. */
export type ActivityRow = Activity & { range: Range };

const MAX_STEPS = 600;
const MIN_STEP_MS = 200;
const AT_ONCE = 3;
const REFRESH_MS = 10_000;

/**
 * Loads the time that a room's recordings cover and each student's activity in it, and refreshes both during an exam.
 */
export function useActivity({ api, id }: Room): {
  range?: Range | null;
  rows: ReadonlyMap<string, ActivityRow>;
  problem?: string;
} {
  const listing = useLoaded(
    () => api.get<{ sessions: ListedSession[] }>(path`/v1/recordings/${id}`),
    [api, id],
    REFRESH_MS,
  );
  const [rows, setRows] = useState(new Map<string, ActivityRow>());
  const [problem, setProblem] = useState<string>();
  const [{ limit, asked }] = useState(() => ({ limit: pLimit(AT_ONCE), asked: new Map<string, number>() }));
  const sessions = listing.value?.sessions;
  const range = sessions?.reduce<Range | null>(
    (all, { startTime, endTime }) => ({
      start: Math.min(startTime, all?.start ?? startTime),
      end: Math.max(endTime, all?.end ?? endTime),
    }),
    null,
  );
  useEffect(() => {
    if (!sessions || !range || limit.pendingCount > 0) return;
    const counts = new Map<string, number>();
    for (const { sentinel, fragments } of sessions) counts.set(sentinel, (counts.get(sentinel) ?? 0) + fragments);
    const steps = Math.max(1, Math.min(MAX_STEPS, Math.floor((range.end - range.start) / MIN_STEP_MS)));
    for (const [sentinel, count] of counts) {
      if (asked.get(sentinel) === count) continue;
      asked.set(sentinel, count);
      const url = path`/v1/recordings/${id}/activity?sentinel=${sentinel}&from=${range.start}&to=${range.end}&steps=${steps}`;
      limit(() => api.get<Activity>(url)).then(
        (row) => {
          setRows((before) => new Map(before).set(sentinel, { ...row, range }));
          setProblem(undefined);
        },
        (error: unknown) => {
          asked.delete(sentinel);
          setProblem(messageOf(error));
        },
      );
    }
  }, [sessions]);
  return { range, rows, problem: listing.problem ?? problem };
}
