import type { AccessAction, AccessEntry, Deletion, Person } from '@invigil/protocol';
import type { JSX } from 'preact';
import { type Api, path } from '../api/api.ts';
import type { Room } from '../room/use-room.ts';
import { day, timeOfDay } from '../ui/format.ts';
import { Problem } from '../ui/page.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

interface Journal {
  entries: AccessEntry[];
  deletion?: Deletion;
}

const REFRESH_MS = 3000;
/** A list with more names than this is collapsed. */
const MAX_LISTED_NAMES = 3;

const WORDS: Record<AccessAction, string> = {
  watched: 'Watched live',
  replayed: 'Replayed',
  exported: 'Exported',
  exported_markers: 'Exported the markers',
  exported_absences: 'Exported the absences',
  removed_marker: 'Removed a marker of',
};

/** Shows an admin who has watched, exported or deleted what in this room. */
export function JournalEntries({ room: { api, id, seats } }: { room: Room }): JSX.Element {
  const { value, problem } = useLoaded(() => api.get<Journal>(path`/v1/rooms/${id}/journal`), [api, id], REFRESH_MS);
  const labels = new Map(seats?.map(({ sentinel, label }) => [sentinel, label]));
  return (
    <>
      <Problem text={problem} />
      {!value && !problem && <p class="muted">Loading…</p>}
      {value?.entries.length === 0 && !value.deletion && <p class="muted">Nobody has watched or exported anything.</p>}
      <ul class="journal">
        {value?.deletion && <DeletionLine deletion={value.deletion} />}
        {value?.entries.map(({ id, time, by, action, sentinels }) => (
          <li key={id}>
            <Heading time={time} by={by} />
            <ActionLine action={action} names={sentinels?.map((sentinel) => labels.get(sentinel) ?? sentinel)} />
          </li>
        ))}
      </ul>
    </>
  );
}

function ActionLine({ action, names }: { action: AccessAction; names: string[] | undefined }): JSX.Element {
  if (action === 'exported_markers' || action === 'exported_absences') return <p>{WORDS[action]}</p>;
  if (!names) return <p>{WORDS[action]}: the whole room</p>;
  const list = names.flatMap((name, index) => [index > 0 && ', ', <bdi key={name}>{name}</bdi>]);
  return names.length > MAX_LISTED_NAMES ? (
    <details>
      <summary>
        {WORDS[action]}: {names.length} students
      </summary>
      {list}
    </details>
  ) : (
    <p>
      {WORDS[action]}: {list}
    </p>
  );
}

function Heading({ time, by }: { time: number; by: Person | undefined }): JSX.Element {
  return (
    <div class="row">
      <bdi>{by ? by.name || by.sub : 'Retention'}</bdi>
      <small class="spacer">
        {by?.role}
        {by?.name && <bdi> · {by.sub}</bdi>}
      </small>
      <small>
        {day(time)}, {timeOfDay(time)}
      </small>
    </div>
  );
}

function DeletionLine({ deletion: { time, by, digest } }: { deletion: Deletion }): JSX.Element {
  return (
    <li>
      <Heading time={time} by={by} />
      <p>
        {by ? 'Deleted' : 'Expired'}: room <span class="code">{digest.slice(0, 8)}</span>
      </p>
    </li>
  );
}

/** Shows an admin the rooms that were deleted or have expired. */
export function Deletions({ api }: { api: Api }): JSX.Element {
  const { value, problem } = useLoaded(() => api.get<{ deletions: Deletion[] }>('/v1/deletions'), [api]);
  return (
    <>
      <p class="muted">
        A deleted exam keeps not even its title. To find one here, open its old link and press Journal.
      </p>
      <Problem text={problem} />
      {!value && !problem && <p class="muted">Loading…</p>}
      {value?.deletions.length === 0 && <p>Nothing has been deleted.</p>}
      <ul class="journal">
        {value?.deletions.map((deletion) => (
          <DeletionLine key={deletion.digest} deletion={deletion} />
        ))}
      </ul>
    </>
  );
}
