import { LiveClient } from '@invigil/player';
import type { Exam, Marker, Presence, Student } from '@invigil/protocol';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Api, path } from '../api/api.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { type Seat, seatsOf } from './seats.ts';

/** An announcement can be lost on its way. */
const REFRESH_MS = 30_000;

/** All that a page knows of a room, kept up to date. */
export interface Room {
  id: string;
  api: Api;
  client: LiveClient;
  /** `null` for a room that was never set up as an exam. */
  exam: Exam | null | undefined;
  roster: Student[];
  seats: Seat[] | undefined;
  markers: Marker[];
  isInterrupted: boolean;
  refusal: string | undefined;
  /** Exam, roster and markers cannot be had. The wall needs none of them. */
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
  const [heard, setHeard] = useState<Marker[]>([]);
  const [changes, setChanges] = useState(0);
  const [isInterrupted, setInterrupted] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const { value, problem } = useLoaded(() => load(api, id), [api, id, changes], REFRESH_MS);
  useEffect(() => {
    const reload = (): void => setChanges((count) => count + 1);
    client.on('connected', () => {
      setInterrupted(false);
      reload();
    });
    client.on('disconnected', () => setInterrupted(true));
    client.on('exam', reload);
    client.on('marker', ({ marker }) =>
      setHeard((before) => [...before.filter((each) => each.id !== marker.id), marker]),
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
      [...(value?.markers ?? []), ...heard].sort((a, b) => a.version - b.version).map((each) => [each.id, each]),
    );
    return [...newest.values()].filter(({ removed }) => !removed).sort((a, b) => a.time - b.time);
  }, [value, heard]);
  const reload = (): void => setChanges((count) => count + 1);
  return {
    id,
    api,
    client,
    exam: value?.exam,
    roster: value?.students ?? [],
    seats,
    markers,
    isInterrupted,
    refusal,
    problem,
    reload,
  };
}
