import { MAX_RETENTION_DAYS, type Retention } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Api } from '../api/api.ts';
import { useLoaded } from '../ui/use-loaded.ts';

const SUGGESTED_DAYS = 30;

/** Reads the chosen retention from the form. `null` means that the server's setting applies. */
export function retentionIn(form: FormData): Retention | null {
  if (form.get('retention') === 'days') return Number(form.get('days'));
  return form.get('retention') === 'forever' ? 'forever' : null;
}

export function RetentionField({ api, value }: { api: Api; value: Retention | undefined }): JSX.Element {
  const [choice, setChoice] = useState(typeof value === 'number' ? 'days' : (value ?? 'server'));
  const { value: server } = useLoaded(() => api.get<{ defaultRetentionDays?: number }>('/v1/exams'), [api]);
  const days = server?.defaultRetentionDays;
  const setting = days === undefined ? 'until deleted' : `${days} ${days === 1 ? 'day' : 'days'}`;
  return (
    <fieldset class="row">
      <legend>Keep the recordings</legend>
      <select
        name="retention"
        class="spacer"
        aria-label="Keep the recordings"
        value={choice}
        onChange={(event) => setChoice(event.currentTarget.value)}
      >
        <option value="server">As the server is set{server && `: ${setting}`}</option>
        <option value="days">For a number of days</option>
        <option value="forever">Until deleted</option>
      </select>
      {choice === 'days' && (
        <label class="check">
          <input
            name="days"
            type="number"
            required
            min={1}
            max={MAX_RETENTION_DAYS}
            defaultValue={typeof value === 'number' ? value : SUGGESTED_DAYS}
          />
          days after the exam
        </label>
      )}
    </fieldset>
  );
}
