// Decides what a `session.open` means, from what this ingest and the registry know. Either of them may know nothing.
import { InvigilError } from '@invigil/protocol';
import { fingerprint, type LiveEntry, type Progress, type SessionEntry, type SessionInfo } from '@invigil/shared';

export interface OpenRequest {
  info: SessionInfo;
  initBytes: Uint8Array;
  acked?: number;
  attempt?: number;
  backlog?: boolean;
}

export type Admission =
  | { kind: 'closed'; next: number }
  | { kind: 'open'; firstEpoch: number; epoch: number; isLive: boolean; stored: Progress };

/**
 * `histories` are the known earlier opens of the session. `lives` name the session that last went live on its stream.
 */
export function admit(request: OpenRequest, histories: SessionEntry[], lives: LiveEntry[], now: number): Admission {
  const { info, initBytes, acked = 0 } = request;
  if (info.alternateOf === info.stream) {
    throw new InvigilError('bad_message', 'A stream cannot be its own alternate. Give the alternate another name.');
  }
  for (const history of histories) {
    if (history.info.room !== info.room || history.info.sentinel !== info.sentinel) {
      throw new InvigilError('forbidden', 'This session belongs to another Sentinel. Pick a new random UUID.');
    }
    if (history.fingerprint !== fingerprint(info, initBytes) || history.info.alternateOf !== info.alternateOf) {
      throw new InvigilError('bad_message', 'This session has another init segment or stream. Open a new session.');
    }
  }
  const closed = histories.find((history) => history.isClosed);
  if (closed) return { kind: 'closed', next: closed.stored.next };

  // A stalled ingest may read an open only after its sender has given up and gone to another ingest.
  if (histories.some(({ attempt = 0 }) => attempt > (request.attempt ?? attempt))) {
    throw new InvigilError('superseded', 'This session has been opened again since. Go on with that connection.');
  }

  // The epoch is at least the time, so that it is also higher than those of opens that nobody remembers.
  const epoch = Math.max(now, ...[...histories, ...lives].map((earlier) => earlier.epoch + 1));
  const firstEpoch = Math.min(histories.length === 0 && acked > 0 ? 0 : epoch, ...histories.map((h) => h.firstEpoch));
  const [newest] = lives.toSorted((a, b) => b.epoch - a.epoch);
  const isOutlived = newest !== undefined && newest.session !== info.session && newest.epoch > firstEpoch;
  const isLive = !request.backlog && !isOutlived;
  return { kind: 'open', firstEpoch, epoch, isLive, stored: furthest(acked, histories) };
}

function furthest(acked: number, histories: SessionEntry[]): Progress {
  const [known] = histories.map((history) => history.stored).toSorted((a, b) => b.next - a.next);
  if (known && known.next >= acked) return known;
  return { next: acked, previous: known?.previous && { startTime: known.previous.startTime } };
}
