import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Notice, Page, Problem } from './page.tsx';

export function SignIn({ refusal, onToken }: { refusal?: string; onToken(token: string): void }): JSX.Element {
  const [text, setText] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    onToken(text.trim().replace(/^.*#token=/, ''));
  };
  return (
    <Page title="Sign in">
      <Notice heading="Open the link that you were given">
        <p>Invigil prints one when it starts. You can also paste a link or a token here.</p>
        <form onSubmit={submit}>
          <input
            type="password"
            aria-label="Link or token"
            placeholder="Link or token"
            required
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          <button type="submit">Sign in</button>
        </form>
        <Problem text={refusal} />
        <a href="/join">I am a student, and have a code</a>
      </Notice>
    </Page>
  );
}
