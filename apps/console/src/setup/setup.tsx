import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import type { Seat } from '../room/seats.ts';
import type { Room } from '../room/use-room.ts';
import { Notice, Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import { CodeCard } from './code-card.tsx';
import { CopyField } from './copy-field.tsx';
import { ExamForm } from './exam-form.tsx';
import { RosterCard } from './roster-card.tsx';

export function Setup({ room, seats }: { room: Room; seats: Seat[] }): JSX.Element {
  const { exam, api, id } = room;
  if (!exam) return <Notice heading={exam === null ? 'This room was not set up as an exam' : 'Loading…'} />;
  return (
    <div class="columns">
      {!exam.endedAt && <CodeCard exam={exam} seats={seats} />}
      {api.isAdmin && (
        <>
          <div class="stack">
            <RosterCard room={room} />
            <InvitationCard room={room} />
          </div>
          <section class="card stack">
            <h2>Details</h2>
            <ExamForm
              api={api}
              exam={exam}
              action="Save"
              onSave={(fields) => api.send('PATCH', path`/v1/exams/${id}`, fields)}
            />
          </section>
        </>
      )}
      {exam.endedAt && !api.isAdmin && <Notice heading="This exam has ended" />}
    </div>
  );
}

function InvitationCard({ room: { api, id } }: { room: Room }): JSX.Element {
  const [name, setName] = useState('');
  const [link, setLink] = useState<string>();
  const { run, isBusy, problem } = useAction();
  const invite = (event: Event): void => {
    event.preventDefault();
    run(async () => {
      const made = await api.send<{ path: string }>('POST', path`/v1/exams/${id}/invitations`, {
        name: name.trim() || undefined,
      });
      setLink(location.origin + made.path);
    });
  };
  return (
    <form class="card stack" onSubmit={invite}>
      <h2>Fellow Proctors</h2>
      <p class="muted">
        A link lets somebody watch, mark and review this exam for 24 hours. Keep it off the projector.
      </p>
      <div class="row">
        <input
          class="spacer"
          aria-label="Their name"
          placeholder="Their name"
          maxLength={200}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <button type="submit" class="plain" disabled={isBusy}>
          Make a link
        </button>
      </div>
      {link && <CopyField label="Invitation link" text={link} />}
      <Problem text={problem} />
    </form>
  );
}
