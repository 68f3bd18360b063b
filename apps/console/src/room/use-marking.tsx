import { randomUuid } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import { timeOfDay } from '../ui/format.ts';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import type { Seat } from './seats.ts';
import type { Room } from './use-room.ts';

/** The note is optional, so its field goes by itself unless it is being used. */
const OFFER_MS = 8000;

interface Made {
  id: string;
  seat: Seat;
  time: number;
  /** Resolves with why it could not be stored, if so. */
  stored: Promise<string | undefined>;
}

/** `mark` stores a marker at once. `offer` then lets the Proctor add a note to it, or take it back. */
export function useMarking({ api, id: room }: Room): {
  mark(seat: Seat, time?: number): void;
  offer: JSX.Element | undefined;
} {
  const [made, setMade] = useState<Made>();
  const url = (id: string): string => path`/v1/rooms/${room}/markers/${id}`;
  const put = ({ id, seat, time }: Omit<Made, 'stored'>, note?: string) =>
    api.send('PUT', url(id), { sentinel: seat.sentinel, time, note });
  return {
    mark(seat, time = api.now()) {
      const marker = { id: randomUuid(), seat, time };
      setMade({ ...marker, stored: put(marker).then(() => undefined, messageOf) });
    },
    offer: made && (
      <NoteOffer
        key={made.id}
        made={made}
        onSave={(note) => made.stored.then(() => put(made, note))}
        onUndo={() => made.stored.then((failure) => failure ?? api.send('DELETE', url(made.id)))}
        onDone={() => setMade((now) => (now === made ? undefined : now))}
      />
    ),
  };
}

interface NoteOfferProps {
  made: Made;
  onSave(note: string): Promise<unknown>;
  onUndo(): Promise<unknown>;
  onDone(): void;
}

function NoteOffer({ made, onSave, onUndo, onDone }: NoteOfferProps): JSX.Element {
  const [note, setNote] = useState('');
  const [outcome, setOutcome] = useState<{ failure?: string }>();
  const { run, isBusy, problem } = useAction();
  useEffect(() => void made.stored.then((failure) => setOutcome({ failure })), [made]);
  const isIdle = outcome !== undefined && !outcome.failure && !note && !problem;
  useEffect(() => {
    const timer = isIdle ? setTimeout(onDone, OFFER_MS) : undefined;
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
        {outcome?.failure ? 'Could not mark' : 'Marked'} <bdi>{made.seat.label}</bdi> at {timeOfDay(made.time)}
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

/** Takes the focus, and gives it back when the field goes. */
function focusOnce(input: HTMLInputElement | null): (() => void) | undefined {
  const before = document.activeElement;
  queueMicrotask(() => input?.focus());
  return input ? () => before instanceof HTMLElement && before.focus({ preventScroll: true }) : undefined;
}
