import { type LiveClient, LivePlayer, type Presence } from '@invigil/player';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

export function Tile({
  client,
  room,
  presence,
}: {
  client: LiveClient;
  room: string;
  presence: Presence;
}): JSX.Element {
  const { sentinel, name, online, since } = presence;
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    if (!video.current) return;
    const player = new LivePlayer(client, { room, sentinel }, video.current);
    player.on('error', ({ message }) => setProblem(message));
    return () => player.close();
  }, [client, room, sentinel]);

  const time = new Date(since).toLocaleTimeString(undefined, { timeStyle: 'short' });
  return (
    <figure class={online ? 'tile' : 'tile stale'}>
      <video ref={video} muted disablePictureInPicture onPlaying={() => setProblem(undefined)} />
      {problem && <p role="alert">{problem}</p>}
      <figcaption>
        <bdi>{name}</bdi>
        <span class={online ? 'state online' : 'state problem'}>{online ? 'Live' : `Offline since ${time}`}</span>
      </figcaption>
    </figure>
  );
}
