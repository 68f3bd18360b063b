import { messageOf } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { v4 as uuid } from 'uuid';
import { path } from '../api/api.ts';
import { timeOfDay } from '../ui/format.ts';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import type { Seat } from './seats.ts';
import type { Room } from './use-room.ts';

/** A note is optional, so its form closes after this time unless the Proctor has typed in it. */
const NOTE_FORM_MS = 8000;

interface NewMarker {
  id: string;
  seat: Seat;
  time: number;
  /** Resolves when the request is over, with the reason if the marker could not be stored. */
  stored: Promise<string | undefined>;
}

/** `mark` stores a marker at once. `noteForm` then lets the Proctor add a note to the marker, or undo it. */
export function useMarking({ api, id: room }: Room): {
  mark(seat: Seat, time?: number): void;
  noteForm: JSX.Element | undefined;
} {
  const [latest, setLatest] = useState<NewMarker>();
  const url = (id: string): string => path`/v1/rooms/${room}/markers/${id}`;
  const put = ({ id, seat, time }: Omit<NewMarker, 'stored'>, note?: string) =>
    api.send('PUT', url(id), { sentinel: seat.sentinel, time, note });
  return {
    mark(seat, time = api.now()) {
      // `crypto.randomUUID` is missing from pages that are not served over TLS.
      const marker = { id: uuid(), seat, time };
      setLatest({ ...marker, stored: put(marker).then(() => undefined, messageOf) });
    },
    noteForm: latest && (
      <NoteForm
        key={latest.id}
        latest={latest}
        onSave={(note) => latest.stored.then(() => put(latest, note))}
        onUndo={() => latest.stored.then((failure) => failure ?? api.send('DELETE', url(latest.id)))}
        onDone={() => setLatest((now) => (now === latest ? undefined : now))}
      />
    ),
  };
}

interface NoteFormProps {
  latest: NewMarker;
  onSave(note: string): Promise<unknown>;
  onUndo(): Promise<unknown>;
  onDone(): void;
}

function NoteForm({ latest, onSave, onUndo, onDone }: NoteFormProps): JSX.Element {
  const [note, setNote] = useState('');
  const [outcome, setOutcome] = useState<{ failure?: string }>();
  const { run, isBusy, problem } = useAction();
  useEffect(() => void latest.stored.then((failure) => setOutcome({ failure })), [latest]);
  const isIdle = outcome !== undefined && !outcome.failure && !note && !problem;
  useEffect(() => {
    const timer = isIdle ? setTimeout(onDone, NOTE_FORM_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isIdle]);
  const submit = (event: Event): void => {
    event.preventDefault();
    run(() => onSave(note).then(onDone));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    onDone();
  };
  return (
    <form class="note" onSubmit={submit} onKeyDown={onKeyDown}>
      <span role="status">
        {outcome?.failure ? 'Could not mark' : 'Marked'} <bdi>{latest.seat.label}</bdi> at {timeOfDay(latest.time)}
      </span>
      <input
        ref={focusOnce}
        aria-label="Note"
        placeholder="Add a note"
        maxLength={2000}
        value={note}
        onInput={(event) => setNote(event.currentTarget.value)}
      />
      <button type="submit" disabled={isBusy}>
        Save
      </button>
      <button type="button" class="quiet" onClick={() => run(() => onUndo().then(onDone))}>
        Undo
      </button>
      <Problem text={problem ?? outcome?.failure} />
    </form>
  );
}

/** Focuses an input, and restores the previous focus when the input is removed. */
function focusOnce(input: HTMLInputElement | null): (() => void) | undefined {
  const before = document.activeElement;
  queueMicrotask(() => input?.focus());
  return input ? () => before instanceof HTMLElement && before.focus({ preventScroll: true }) : undefined;
}
