import { type LiveClient, LiveSource, Player, type PlayerOptions } from '@invigil/player';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface LiveScreenProps {
  client: LiveClient;
  room: string;
  sentinel: string;
  display: PlayerOptions['display'];
  onPicture?(): void;
}

/** Plays a student's main video stream live, without sound. */
export function LiveScreen({ client, room, sentinel, display, onPicture }: LiveScreenProps): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    if (!screen.current) return;
    const source = new LiveSource(client, { room, sentinel });
    const player = new Player({ source, container: screen.current, display, adaptive: true, streams: [] });
    player.on('collection', ({ upstream, streams }) => {
      const main = streams.find(
        ({ type, flags }) => flags.includes('select') && (type === 'video' || type === 'container'),
      );
      const tracks = player.collections.find((each) => each.upstream === main?.id)?.streams;
      if (!upstream && main) player.select([tracks?.find(({ type }) => type === 'video')?.id ?? main.id]);
    });
    player.on('error', ({ message }) => setProblem(message));
    player.on('picture', () => {
      setProblem(undefined);
      onPicture?.();
    });
    return () => void player.close();
  }, [client, room, sentinel, display]);
  return (
    <>
      <div ref={screen} class="screen" />
      {problem && <p role="alert">{problem}</p>}
    </>
  );
}
