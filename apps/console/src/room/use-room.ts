import { LiveClient } from '@invigil/player';
import type { Exam, Marker, Presence, Student } from '@invigil/protocol';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Api, path } from '../api/api.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { type Seat, seatsOf } from './seats.ts';

/** The room is also reloaded this often, because the server's notice of a change can be lost. */
const REFRESH_MS = 30_000;

/** Everything that a page knows about a room. `useRoom` keeps it up to date. */
export interface Room {
  id: string;
  api: Api;
  client: LiveClient;
  /** This is undefined while loading, and `null` for a room that was never set up as an exam. */
  exam: Exam | null | undefined;
  roster: Student[];
  seats: Seat[] | undefined;
  markers: Marker[];
  isInterrupted: boolean;
  refusal: string | undefined;
  /** Why the exam, the roster and the markers could not be loaded. The wall works without them. */
  problem: string | undefined;
  reload(): void;
}

export function useClient({ token }: Api): LiveClient {
  const [client] = useState(() => new LiveClient({ url: location.origin, token }));
  useEffect(() => () => client.close(), [client]);
  return client;
}

async function load(api: Api, id: string): Promise<{ exam: Exam | null; students: Student[]; markers: Marker[] }> {
  const [{ exams }, { students }, { markers }] = await Promise.all([
    api.get<{ exams: Exam[] }>(path`/v1/exams?room=${id}`),
    api.get<{ students: Student[] }>(path`/v1/exams/${id}/roster`),
    api.get<{ markers: Marker[] }>(path`/v1/rooms/${id}/markers`),
  ]);
  return { exam: exams[0] ?? null, students, markers };
}

export function useRoom(api: Api, id: string): Room {
  const client = useClient(api);
  const [present, setPresent] = useState<Presence[]>();
  const [announced, setAnnounced] = useState<Marker[]>([]);
  const [changes, setChanges] = useState(0);
  const [isInterrupted, setInterrupted] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const { value, problem } = useLoaded(() => load(api, id), [api, id, changes], REFRESH_MS);
  const reload = (): void => setChanges((count) => count + 1);
  useEffect(() => {
    client.on('connected', () => {
      setInterrupted(false);
      reload();
    });
    client.on('disconnected', () => setInterrupted(true));
    client.on('exam', reload);
    client.on('marker', ({ marker }) =>
      setAnnounced((before) => [...before.filter((each) => each.id !== marker.id), marker]),
    );
    client.on('error', ({ code, message, concerning }) => {
      if (code === 'unauthorized') api.signOut(message);
      else if (concerning.sentinel === undefined) setRefusal(message);
    });
    return client.watch(id, setPresent);
  }, [api, client, id]);

  const seats = useMemo(() => present && seatsOf(value?.students ?? [], present), [value, present]);
  const markers = useMemo(() => {
    const newest = new Map(
      [...(value?.markers ?? []), ...announced].sort((a, b) => a.version - b.version).map((each) => [each.id, each]),
    );
    return [...newest.values()].filter(({ removed }) => !removed).sort((a, b) => a.time - b.time);
  }, [value, announced]);
  const [exam, roster] = [value?.exam, value?.students ?? []];
  return { id, api, client, exam, roster, seats, markers, isInterrupted, refusal, problem, reload };
}
