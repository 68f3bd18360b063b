import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';

interface QuestionProps {
  label: string;
  hint: string;
  isCode?: boolean;
  initial?: string;
  problem?: string;
  /** If this rejects, the form stays open and shows the error's message. */
  answer(text: string): Promise<void>;
  children?: ComponentChildren;
}

/** Asks the student one question, in a form with one field. */
export function Question(props: QuestionProps): JSX.Element {
  const { label, hint, isCode, initial = '', answer, children } = props;
  const [text, setText] = useState(initial);
  const { run, isBusy, problem } = useAction(props.problem);
  const submit = (event: Event): void => {
    event.preventDefault();
    run(() => answer(text.trim()));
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
      <Problem id="problem" text={problem} />
      <button type="submit" aria-busy={isBusy}>
        Continue
      </button>
      {children}
    </form>
  );
}
