import { messageOf } from '@invigil/shared';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Notice, Page, type SignedIn } from './page.tsx';

const REFRESH_MS = 5000;

export function RoomList({ token, signOut }: SignedIn): JSX.Element {
  const [rooms, setRooms] = useState<Array<{ room: string; online: number }>>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    const refresh = async (): Promise<void> => {
      try {
        const headers = { authorization: `Bearer ${encodeURI(token)}` };
        const response = await fetch('/v1/rooms', { headers, signal: AbortSignal.timeout(REFRESH_MS) });
        const answer = await response.json();
        if (response.status === 401 || response.status === 403) signOut(answer.message);
        else if (response.ok) setRooms(answer.rooms);
        setProblem(answer.message);
      } catch (error) {
        setProblem(`The server does not answer (${messageOf(error)}). Trying again…`);
      }
    };
    void refresh();
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, [token, signOut]);

  return (
    <Page title="Rooms" signOut={signOut} status={problem && <span class="problem">{problem}</span>}>
      {rooms?.length === 0 && (
        <Notice heading="No rooms yet">
          <p>A room appears here when its first student connects.</p>
        </Notice>
      )}
      <ul class="rooms">
        {rooms?.map(({ room, online }) => (
          <li key={room}>
            <a href={`/rooms/${encodeURIComponent(room)}`}>
              <bdi>{room}</bdi>
              <span class={online > 0 ? 'state online' : 'state'}>{online} online</span>
            </a>
          </li>
        ))}
      </ul>
    </Page>
  );
}
