import { EXTRA_STREAMS, type Exam, type ExtraStream, type Retention } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Api } from '../api/api.ts';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import { RetentionField, retentionIn } from './retention-field.tsx';

type Fields = Pick<Exam, 'title' | 'streams' | 'notice'> & { retentionDays: Retention | null };

const LABELS: Record<ExtraStream, string> = {
  'screen-2': 'A second monitor',
  camera: 'Camera',
  microphone: 'Microphone',
};

interface ExamFormProps {
  api: Api;
  exam?: Exam;
  action: string;
  onSave(fields: Fields): Promise<unknown>;
}

export function ExamForm({ api, exam, action, onSave }: ExamFormProps): JSX.Element {
  const { run, isBusy, problem } = useAction();
  const [isSaved, setSaved] = useState(false);
  const submit = (event: Event & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const fields = {
      title: String(form.get('title')),
      notice: String(form.get('notice')),
      streams: EXTRA_STREAMS.filter((stream) => form.has(stream)),
      retentionDays: retentionIn(form),
    };
    run(() => onSave(fields).then(() => setSaved(exam !== undefined)));
  };
  return (
    <form class="stack" onSubmit={submit} onInput={() => setSaved(false)}>
      <label class="field">
        Title
        <input name="title" required maxLength={200} placeholder="Maths, year 11" defaultValue={exam?.title} />
      </label>
      <fieldset class="row">
        <legend>Besides the screen, ask for</legend>
        {EXTRA_STREAMS.map((stream) => (
          <label key={stream} class="check">
            <input type="checkbox" name={stream} defaultChecked={exam?.streams.includes(stream)} />
            {LABELS[stream]}
          </label>
        ))}
      </fieldset>
      <RetentionField api={api} value={exam?.retentionDays} />
      <label class="field">
        Notice for students
        <textarea
          name="notice"
          rows={2}
          maxLength={2000}
          placeholder="Optional: whom to ask about the recording"
          defaultValue={exam?.notice}
        />
      </label>
      <Problem text={problem} />
      <div class="row">
        <button type="submit" class={exam && 'plain'} disabled={isBusy}>
          {action}
        </button>
        {isSaved && (
          <span role="status" class="muted">
            Saved. Students who join from now on get this.
          </span>
        )}
      </div>
    </form>
  );
}
