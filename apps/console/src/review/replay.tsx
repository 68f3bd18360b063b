import { Player, type Range, RecordingSource } from '@invigil/player';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Seat } from '../room/seats.ts';
import type { Room } from '../room/use-room.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { StreamPicker } from '../ui/player/stream-picker.tsx';
import { useStatus } from '../ui/player/use-status.ts';
import type { Member, PlayerGroup } from './player-group.ts';
import { includes } from './spans.ts';

interface ReplayProps {
  room: Room;
  seat: Seat;
  spans: Range[] | undefined;
  group: PlayerGroup;
  onMark(): void;
  onExport(): void;
  onClose(): void;
}

/** The group pauses a player while it waits for another, and the paused player must go on buffering. */
const BUFFERING = {
  paused: true,
  continueDownloadAtPause: true,
  initialBufferingMs: 2000,
  rebufferingMs: 2000,
  maxBufferMs: 60_000,
};

/** Plays one student's recording, in sync with the others in the group. */
export function Replay({ spans, group, onMark, onExport, onClose, ...props }: ReplayProps): JSX.Element {
  const { api, id: room } = props.room;
  const { sentinel, label } = props.seat;
  const screen = useRef<HTMLDivElement>(null);
  const [member, setMember] = useState<Member>();
  const status = useStatus(member?.player);
  // A player knows only the sessions that existed when it was opened, so a new player is needed to show later ones.
  const known = useRef<Range[]>(undefined);
  const time = group.timeIn({ spans: spans ?? [] });
  if (spans?.length && (!known.current || (includes(spans, time) && !includes(known.current, time))))
    known.current = spans;
  const recorded = known.current;
  useEffect(() => {
    if (!screen.current || !recorded) return;
    const source = new RecordingSource({ url: location.origin, token: api.token, room, sentinel });
    const joined: Member = {
      player: new Player({ source, container: screen.current, startAt: group.position, ...BUFFERING }),
      spans: recorded,
    };
    group.members.add(joined);
    setMember(joined);
    return () => {
      group.members.delete(joined);
      void joined.player.close();
    };
  }, [api, room, sentinel, group, recorded]);
  if (member) member.spans = spans ?? [];

  const isMissing = spans !== undefined && !(member && group.covers(member));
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
