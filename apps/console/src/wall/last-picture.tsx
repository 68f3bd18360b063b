import { Player, RecordingSource } from '@invigil/player';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Room } from '../room/use-room.ts';

/** Shows the last recorded frame of a student who went offline before this page was opened. */
export function LastPicture({ room: { api, id: room }, sentinel }: { room: Room; sentinel: string }): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!screen.current) return;
    const source = new RecordingSource({ url: location.origin, token: api.token, room, sentinel });
    const options = { display: 'webcodecs', adaptive: true, streams: ['screen'], paused: true } as const;
    const player = new Player({ source, container: screen.current, startAt: api.now(), ...options });
    return () => void player.close();
  }, [api, room, sentinel]);
  return <div ref={screen} class="screen" />;
}
