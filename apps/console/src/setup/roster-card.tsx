import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import type { Room } from '../room/use-room.ts';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';

const ENCODINGS = {
  'Western European': 'windows-1252',
  'Central European': 'windows-1250',
  Cyrillic: 'windows-1251',
  Greek: 'windows-1253',
  Turkish: 'windows-1254',
  Baltic: 'windows-1257',
  'Old Mac': 'macintosh',
  Japanese: 'shift_jis',
  Chinese: 'gb18030',
  Korean: 'euc-kr',
};

export function RosterCard({ room }: { room: Room }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  /** This holds the last file whose encoding the server had to guess, with the server's notes on it. */
  const [guessed, setGuessed] = useState<{ file: object | string; notes: string[] }>();
  const { run, isBusy, problem } = useAction();
  const save = (file: object | string, encoding = ''): void =>
    run(async () => {
      const { notes } = await room.api.send<{ notes: string[] }>(
        'PUT',
        path`/v1/exams/${room.id}/roster?encoding=${encoding}`,
        file,
      );
      if (!encoding) setGuessed(notes.length > 0 ? { file, notes } : undefined);
      setText('');
      room.reload();
    });
  const pick = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const [file] = input.files ?? [];
    if (file) save(file);
    input.value = '';
  };
  const { roster } = room;
  return (
    <section class="card stack">
      <h2>Roster{roster.length > 0 && `: ${roster.length} ${roster.length === 1 ? 'student' : 'students'}`}</h2>
      {roster.length === 0 && <p class="muted">Optional. With a roster, the wall shows who has not joined.</p>}
      {roster.length > 0 && (
        <ol class="roster">
          {roster.map(({ sentinel, name }) => (
            <li key={sentinel}>
              <bdi>{name}</bdi> <small>{!sentinel.startsWith('seat-') && sentinel}</small>
            </li>
          ))}
        </ol>
      )}
      {guessed && (
        <label class="warning field">
          {guessed.notes.join(' ')}
          <select onChange={(event) => save(guessed.file, event.currentTarget.value)}>
            {Object.entries(ENCODINGS).map(([name, encoding]) => (
              <option key={encoding} value={encoding}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <textarea
        aria-label="Names"
        rows={4}
        placeholder="Paste names, one to a line"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Problem text={problem} />
      <div class="row">
        <button type="button" class="plain" disabled={isBusy || !text.trim()} onClick={() => save(text)}>
          {roster.length > 0 ? 'Replace with these names' : 'Use these names'}
        </button>
        <button type="button" class="plain" disabled={isBusy} onClick={() => picker.current?.click()}>
          Load a CSV file
        </button>
        {roster.length > 0 && (
          <button type="button" class="quiet" disabled={isBusy} onClick={() => save({ students: [] })}>
            Clear
          </button>
        )}
        <input ref={picker} type="file" accept=".csv,.tsv,.txt,text/*" hidden onChange={pick} />
      </div>
    </section>
  );
}
