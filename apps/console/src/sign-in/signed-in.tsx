import { messageOf } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Notice, Page, Problem } from '../ui/page.tsx';
import { destination, finishSignIn } from './provider.ts';

/** The identity provider sends people back to this page. */
export function SignedIn(): JSX.Element {
  const [back] = useState(destination);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    finishSignIn().catch((error: unknown) => setProblem(messageOf(error)));
  }, []);
  return (
    <Page title="Sign in">
      <Notice heading={problem ? 'You are not signed in' : 'Signing in…'}>
        <Problem text={problem} />
        {problem && <a href={location.origin + back}>Back to signing in</a>}
      </Notice>
    </Page>
  );
}
