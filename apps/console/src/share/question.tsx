import { messageOf } from '@invigil/protocol';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Problem } from './card.tsx';

interface QuestionProps {
  label: string;
  hint: string;
  isCode?: boolean;
  initial?: string;
  problem?: string;
  /** If it rejects, the message is shown and the question stays. */
  answer(text: string): Promise<void>;
  children?: ComponentChildren;
}

/** A form with one field. */
export function Question({
  label,
  hint,
  isCode,
  initial = '',
  answer,
  children,
  ...given
}: QuestionProps): JSX.Element {
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState(given.problem);
  const [isBusy, setBusy] = useState(false);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isBusy) return;
    setBusy(true);
    setProblem(undefined);
    answer(text.trim())
      .catch((error: unknown) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  };
  return (
    <form onSubmit={submit}>
      <label for="answer">{label}</label>
      <input
        id="answer"
        class={isCode ? 'code' : undefined}
        placeholder={isCode ? 'ABCD-EFGH' : undefined}
        autocapitalize={isCode ? 'characters' : 'words'}
        autocomplete="off"
        spellcheck={false}
        required
        pattern={isCode ? '.*[A-Za-z0-9].*' : '.*\\S.*'}
        maxLength={isCode ? 32 : 128}
        aria-invalid={problem !== undefined}
        aria-describedby="hint problem"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <p id="hint">{hint}</p>
      <Problem text={problem} />
      <button type="submit" aria-busy={isBusy}>
        Continue
      </button>
      {children}
    </form>
  );
}
