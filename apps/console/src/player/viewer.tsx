import { type LiveClient, LiveSource, Player, type Presence } from '@invigil/player';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { duration, timeOfDay } from '../format.ts';
import { IconButton } from '../icon-button.tsx';
import { useTick } from '../use-tick.ts';
import { SeekBar } from './seek-bar.tsx';
import { StreamPicker } from './stream-picker.tsx';
import { obeyKey, TransportButtons } from './transport.tsx';
import { useStatus } from './use-status.ts';

interface ViewerProps {
  client: LiveClient;
  room: string;
  presence: Presence;
  onClose(): void;
}

/** A Proctor who goes back wants the picture at once, and the ring or the archive keeps up. */
const BUFFERING = { initialBufferingMs: 1000, rebufferingMs: 1000, maxBufferMs: 60_000 };

/** One student, large, live or at any earlier time. */
export function Viewer({ client, room, presence: { sentinel, name, online }, onClose }: ViewerProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const screen = useRef<HTMLDivElement>(null);
  const [player, setPlayer] = useState<Player>();
  const status = useStatus(player);
  useTick(100);
  useLayoutEffect(() => {
    if (!screen.current) return;
    dialog.current?.showModal();
    const source = new LiveSource(client, { room, sentinel });
    const opened = new Player({ source, container: screen.current, mode: 'timeshift', ...BUFFERING });
    setPlayer(opened);
    return () => void opened.close();
  }, [client, room, sentinel]);

  const timeline = player?.timeline;
  const position = player?.position ?? timeline?.end;
  const isLive = player?.isLive === true;
  const message = isLive && !online ? 'Offline. Go back to see what was recorded.' : status;
  return (
    <dialog
      ref={dialog}
      class="viewer"
      aria-label={name}
      onClose={onClose}
      onKeyDown={(event) => player && obeyKey(player, event, { l: () => player.goLive() })}
    >
      <header>
        <bdi>{name}</bdi>
        <output class={online ? 'state online' : 'state problem'}>{online ? 'Online' : 'Offline'}</output>
        <IconButton icon="close" label="Close" shortcut="Esc" onClick={() => dialog.current?.close()} />
      </header>
      <div class="stage">
        <div ref={screen} class="screen" tabIndex={-1} autofocus />
        {message && <p role="status">{message}</p>}
      </div>
      <div class="controls">
        {player && timeline && position !== undefined && (
          <>
            <SeekBar
              timeline={timeline}
              buffered={player.queryBuffering().ranges}
              position={isLive ? timeline.end : position}
              onSeek={(time) => player.seek(time)}
            />
            <TransportButtons player={player} />
            <time>
              {timeOfDay(position)}
              {!isLive && <small>{duration(timeline.end - position)} behind</small>}
            </time>
            <StreamPicker player={player} />
            <button
              type="button"
              class="live"
              aria-pressed={isLive}
              title="Go live (L)"
              onClick={() => player.goLive()}
            >
              Live
            </button>
          </>
        )}
      </div>
    </dialog>
  );
}
