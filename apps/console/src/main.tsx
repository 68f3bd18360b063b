import { type JSX, render } from 'preact';
import { useCallback, useEffect, useState } from 'preact/hooks';
import { RoomList } from './room-list.tsx';
import { SignIn } from './sign-in.tsx';
import { saveToken, takeToken } from './token.ts';
import { Wall } from './wall.tsx';

function Console(): JSX.Element {
  const [token, setToken] = useState(takeToken);
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => {
    // A link that differs only in its token does not load the page again.
    const onLink = (): void => setToken(takeToken());
    addEventListener('hashchange', onLink);
    return () => removeEventListener('hashchange', onLink);
  }, []);
  const change = useCallback((next: string | undefined, why?: string): void => {
    saveToken(next);
    setToken(next);
    setRefusal(why);
  }, []);
  const signOut = useCallback((why?: string): void => change(undefined, why), [change]);

  if (!token) return <SignIn refusal={refusal} onToken={change} />;
  const room = location.pathname.match(/^\/rooms\/([^/]+)$/)?.[1];
  if (room === undefined) return <RoomList key={token} token={token} signOut={signOut} />;
  return <Wall key={token} room={decodeURIComponent(room)} token={token} signOut={signOut} />;
}

render(<Console />, document.body);
