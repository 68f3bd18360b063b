import { messageOf } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Notice, Page, Problem } from '../ui/page.tsx';
import { comeBack, destination } from './provider.ts';

/** The page that the provider sends people back to. */
export function SignedIn(): JSX.Element {
  const [back] = useState(destination);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    comeBack().catch((error: unknown) => setProblem(messageOf(error)));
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
