import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Notice, Page, Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { goToProvider, providerName } from './provider.ts';

export function SignIn({ refusal, onToken }: { refusal?: string; onToken(token: string): void }): JSX.Element {
  const [text, setText] = useState('');
  const { value: provider, problem } = useLoaded(providerName, []);
  const leaving = useAction();
  const submit = (event: Event): void => {
    event.preventDefault();
    onToken(text.trim().replace(/^.*#token=/, ''));
  };
  return (
    <Page title="Sign in">
      <Notice heading={provider ? "Use your school's account" : 'Open the link that you were given'}>
        {provider ? (
          <>
            <button
              type="button"
              disabled={leaving.isBusy}
              onClick={() => leaving.run(() => goToProvider(location.pathname + location.search))}
            >
              Continue to {provider}
            </button>
            <p>Or paste a link or a token that you were given.</p>
          </>
        ) : (
          <p>Invigil prints one when it starts. You can also paste a link or a token here.</p>
        )}
        <form onSubmit={submit}>
          <input
            type="password"
            aria-label="Link or token"
            placeholder="Link or token"
            required
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          <button type="submit" class={provider && 'plain'}>
            Sign in
          </button>
        </form>
        <Problem text={leaving.problem ?? refusal ?? problem} />
        <a href="/join">I am a student, and have a code</a>
      </Notice>
    </Page>
  );
}
