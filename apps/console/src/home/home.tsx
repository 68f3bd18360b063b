import type { Exam } from '@invigil/protocol';
import type { JSX } from 'preact';
import { type Api, path } from '../api/api.ts';
import { Deletions } from '../journal/journal.tsx';
import { ExamForm } from '../setup/exam-form.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { day } from '../ui/format.ts';
import { Notice, Page, Problem } from '../ui/page.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

const REFRESH_MS = 5000;

interface Listed {
  room: string;
  online: number;
  exam: Exam | undefined;
}

async function list(api: Api): Promise<Listed[]> {
  const [{ rooms }, { exams }] = await Promise.all([
    api.get<{ rooms: Listed[] }>('/v1/rooms'),
    api.get<{ exams: Exam[] }>('/v1/exams'),
  ]);
  const rank = ({ exam, online }: Listed): number => (online > 0 ? 0 : exam?.endedAt ? 2 : 1);
  return rooms
    .map((each) => ({ ...each, exam: exams.find(({ room }) => room === each.room) }))
    .sort((a, b) => rank(a) - rank(b) || (b.exam?.createdAt ?? 0) - (a.exam?.createdAt ?? 0));
}

export function Home({ api }: { api: Api }): JSX.Element {
  const { value: rooms, problem } = useLoaded(() => list(api), [api], REFRESH_MS);
  const create = async (fields: object): Promise<void> => {
    const { room } = await api.send<Exam>('POST', '/v1/exams', fields);
    location.assign(path`/rooms/${room}/setup`);
  };
  const actions = api.isAdmin && (
    <DialogButton title="Deleted exams">
      <Deletions api={api} />
    </DialogButton>
  );
  return (
    <Page title="Exams" actions={actions} signOut={api.signOut}>
      <div class="columns">
        {api.isAdmin && (
          <section class="card stack">
            <h2>New exam</h2>
            <ExamForm api={api} action="Create exam" onSave={create} />
          </section>
        )}
        <section class="stack">
          <Problem text={problem} />
          {!rooms && !problem && <Notice heading="Loading…" />}
          {rooms?.length === 0 && (
            <Notice heading="No exams yet">
              <p>Create one, and you get a code for your students to join with.</p>
            </Notice>
          )}
          <ul class="rooms">
            {rooms?.map(({ room, online, exam }) => (
              <li key={room}>
                <a href={exam?.endedAt ? path`/rooms/${room}/review` : path`/rooms/${room}`}>
                  <bdi>{exam?.title ?? room}</bdi>
                  <small>{exam && day(exam.createdAt)}</small>
                  <span class={online > 0 ? 'state online' : 'state'}>
                    {exam?.endedAt ? 'Ended' : `${online} online`}
                  </span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      </div>
    </Page>
  );
}
