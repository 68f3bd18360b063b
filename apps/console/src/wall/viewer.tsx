import { LiveSource, Player } from '@invigil/player';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { alertsOf, type Seat } from '../room/seats.ts';
import { useMarking } from '../room/use-marking.tsx';
import { type Room, useClient } from '../room/use-room.ts';
import { duration, timeOfDay } from '../ui/format.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { SeekBar } from '../ui/player/seek-bar.tsx';
import { StreamPicker } from '../ui/player/stream-picker.tsx';
import { TransportButtons, transportKeys } from '../ui/player/transport.tsx';
import { useStatus } from '../ui/player/use-status.ts';
import { useKeys } from '../ui/use-keys.ts';
import { useTick } from '../ui/use-tick.ts';

interface ViewerProps {
  room: Room;
  seat: Seat;
  startAt: number | undefined;
  onClose(): void;
}

/**
 * The thresholds are low because a Proctor who rewinds wants the picture at once, and both the ring buffer and the
 * archive deliver faster than playback.
 */
const BUFFERING = { initialBufferingMs: 1000, rebufferingMs: 1000, maxBufferMs: 60_000 };

/** Shows one student in a large dialog, live or at any earlier time. */
export function Viewer({ room, seat, startAt, onClose }: ViewerProps): JSX.Element {
  const { sentinel, label, presence } = seat;
  // The viewer needs its own client, because the wall's client has already joined this Sentinel for its thumbnail.
  const client = useClient(room.api);
  const dialog = useRef<HTMLDialogElement>(null);
  const screen = useRef<HTMLDivElement>(null);
  const [player, setPlayer] = useState<Player>();
  const status = useStatus(player);
  const { mark, noteForm } = useMarking(room);
  useTick(100);
  useLayoutEffect(() => {
    if (!screen.current) return;
    dialog.current?.showModal();
    screen.current.focus();
    const source = new LiveSource(client, { room: room.id, sentinel });
    const opened = new Player({ source, container: screen.current, mode: 'timeshift', startAt, ...BUFFERING });
    setPlayer(opened);
    return () => void opened.close();
  }, [client, room.id, sentinel, startAt]);
  const markNow = (): void => mark(seat, player?.isLive ? undefined : player?.position);
  useKeys(player ? { ...transportKeys(player), l: () => player.goLive(), m: markNow } : {}, true);

  const timeline = player?.timeline;
  const position = player?.position ?? timeline?.end;
  const isLive = player?.isLive === true;
  const alerts = alertsOf(seat, room.api.now());
  const absence = presence ? 'Offline. Go back to see what was recorded.' : 'This student has not joined yet.';
  const message = isLive && !presence?.online ? absence : status;
  const marks = room.markers.filter((marker) => marker.sentinel === sentinel).map(({ time }) => time);
  return (
    <dialog ref={dialog} class="viewer" aria-label={label} onClose={onClose}>
      <header>
        <bdi>{label}</bdi>
        <output class={presence?.online && alerts.length === 0 ? 'state online' : 'state problem'}>
          {alerts.join(' · ') || (presence?.online ? 'Online' : 'Offline')}
        </output>
        <IconButton icon="close" label="Close" shortcut="Esc" onClick={() => dialog.current?.close()} />
      </header>
      <div class="stage">
        <div ref={screen} class="screen" tabIndex={-1} />
        {message && <p role="status">{message}</p>}
      </div>
      <div class="controls">
        {player && timeline && position !== undefined && (
          <>
            <SeekBar
              {...{ timeline, marks }}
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
            <IconButton icon="mark" label="Mark this moment" shortcut="M" onClick={markNow} />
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
      {noteForm}
    </dialog>
  );
}
