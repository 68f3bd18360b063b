import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Api, path } from '../api/api.ts';
import { JournalEntries } from '../journal/journal.tsx';
import { Review } from '../review/review.tsx';
import { Setup } from '../setup/setup.tsx';
import { Confirm, DialogButton } from '../ui/dialog.tsx';
import { Notice, Page } from '../ui/page.tsx';
import { Wall } from '../wall/wall.tsx';
import { type Room, useRoom } from './use-room.ts';

const TABS = [
  { tab: '/setup', name: 'Set up', View: Setup },
  { tab: '', name: 'Wall', View: Wall },
  { tab: '/review', name: 'Review', View: Review },
];

export function RoomPage({ api, id, tab }: { api: Api; id: string; tab: string }): JSX.Element {
  const room = useRoom(api, id);
  const { exam, seats, refusal } = room;
  const [isEnding, setEnding] = useState(false);
  const View = TABS.find((each) => each.tab === tab)?.View ?? Wall;
  const tabs = TABS.filter((each) => exam || each.tab !== '/setup').map((each) => (
    <a key={each.tab} href={path`/rooms/${id}` + each.tab} aria-current={each.tab === tab ? 'page' : undefined}>
      {each.name}
    </a>
  ));
  const actions = api.isAdmin && (
    <>
      <DialogButton title="Journal">
        <JournalEntries room={room} />
      </DialogButton>
      {exam && !exam.endedAt && !refusal && (
        <button type="button" class="plain" onClick={() => setEnding(true)}>
          End exam
        </button>
      )}
    </>
  );
  return (
    <Page title={exam?.title ?? id} tabs={tabs} status={statusOf(room)} actions={actions} signOut={api.signOut}>
      {refusal ? (
        <Notice heading="This room cannot be shown">
          <p>{refusal}</p>
        </Notice>
      ) : seats ? (
        <View room={room} seats={seats} />
      ) : (
        <Notice heading="Connecting…" />
      )}
      {isEnding && (
        <Confirm
          title="End the exam?"
          action="End it for everyone"
          onClose={() => setEnding(false)}
          onConfirm={() =>
            api.send('POST', path`/v1/exams/${id}/end`).then(() => location.assign(path`/rooms/${id}/review`))
          }
        >
          <p>
            Every student’s sharing stops, and the code no longer works. The recordings are kept. This cannot be undone.
          </p>
        </Confirm>
      )}
    </Page>
  );
}

function statusOf({ isInterrupted, refusal, problem, exam, seats }: Room): JSX.Element | string | undefined {
  if (isInterrupted) return <span class="problem">Connection lost: the pictures are not live. Reconnecting…</span>;
  if (refusal || !seats) return undefined;
  if (problem) return <span class="problem">The roster and markers are not available. {problem}</span>;
  return exam?.endedAt
    ? 'Ended'
    : `${seats.filter(({ presence }) => presence?.online).length} of ${seats.length} online`;
}
