import { Player, type Range, RecordingSource } from '@invigil/player';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Seat } from '../room/seats.ts';
import type { Room } from '../room/use-room.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { StreamPicker } from '../ui/player/stream-picker.tsx';
import { useStatus } from '../ui/player/use-status.ts';
import { type Ensemble, includes, type Member } from './player-group.ts';

interface ReplayProps {
  room: Room;
  seat: Seat;
  spans: Range[] | undefined;
  ensemble: Ensemble;
  onMark(): void;
  onExport(): void;
  onClose(): void;
}

/** The ensemble pauses a player to wait for another, and it must go on filling meanwhile. */
const BUFFERING = {
  paused: true,
  continueDownloadAtPause: true,
  initialBufferingMs: 2000,
  rebufferingMs: 2000,
  maxBufferMs: 60_000,
};

/** One student's recording, on the ensemble's clock. */
export function Replay({
  room: { api, id: room },
  seat: { sentinel, label },
  spans,
  ensemble,
  onMark,
  onExport,
  onClose,
}: ReplayProps): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  const [member, setMember] = useState<Member>();
  const status = useStatus(member?.player);
  // A player knows the sessions that there were when it opened. What has come since, live or as backlog, needs another.
  const known = useRef<Range[]>(undefined);
  const time = ensemble.timeIn({ spans: spans ?? [] });
  if (spans?.length && (!known.current || (includes(spans, time) && !includes(known.current, time))))
    known.current = spans;
  const recorded = known.current;
  useEffect(() => {
    if (!screen.current || !recorded) return;
    const source = new RecordingSource({ url: location.origin, token: api.token, room, sentinel });
    const joined: Member = {
      player: new Player({ source, container: screen.current, startAt: ensemble.position, ...BUFFERING }),
      spans: recorded,
    };
    ensemble.members.add(joined);
    setMember(joined);
    return () => {
      ensemble.members.delete(joined);
      void joined.player.close();
    };
  }, [api, room, sentinel, ensemble, recorded]);
  if (member) member.spans = spans ?? [];

  const isMissing = spans !== undefined && !(member && ensemble.covers(member));
  const isWaiting = !isMissing && member?.player.queryBuffering().busy !== false;
  const message = isMissing ? 'Nothing was recorded at this time' : (status ?? (isWaiting && 'Loading…'));
  return (
    <figure class={isMissing ? 'replay missing' : 'replay'} data-sentinel={sentinel}>
      <div class="stage">
        <div ref={screen} class="screen" />
        {message && <p role="status">{message}</p>}
      </div>
      <figcaption class="row">
        <bdi class="spacer">{label}</bdi>
        {member && (member.player.collections[0]?.streams.length ?? 0) > 1 && <StreamPicker player={member.player} />}
        <IconButton icon="mark" label={`Mark ${label}`} shortcut="M" onClick={onMark} />
        <IconButton icon="download" label={`Export ${label}`} onClick={onExport} />
        <IconButton icon="close" label={`Close ${label}`} onClick={onClose} />
      </figcaption>
    </figure>
  );
}
