import { type LiveClient, LiveSource, Player, type Presence } from '@invigil/player';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface TileProps {
  client: LiveClient;
  room: string;
  presence: Presence;
  /** The viewer has its Sentinel. */
  isOpen: boolean;
  onOpen(): void;
}

export function Tile({ client, room, presence, isOpen, onOpen }: TileProps): JSX.Element {
  const { sentinel, name, online, since } = presence;
  const screen = useRef<HTMLDivElement>(null);
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    if (!screen.current || isOpen) return;
    const source = new LiveSource(client, { room, sentinel });
    const player = new Player({ source, container: screen.current, display: 'webcodecs', adaptive: true, muted: true });
    player.on('error', ({ message }) => setProblem(message));
    player.on('picture', () => setProblem(undefined));
    return () => void player.close();
  }, [client, room, sentinel, isOpen]);

  const time = new Date(since).toLocaleTimeString(undefined, { timeStyle: 'short' });
  return (
    <figure class={online ? 'tile' : 'tile stale'}>
      <div ref={screen} class="screen" />
      {problem && <p role="alert">{problem}</p>}
      <figcaption>
        <bdi>{name}</bdi>
        <span class={online ? 'state online' : 'state problem'}>{online ? 'Live' : `Offline since ${time}`}</span>
      </figcaption>
      <button type="button" class="open" aria-label={`Open ${name}`} onClick={onOpen} />
    </figure>
  );
}
