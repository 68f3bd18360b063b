import { type JSX, render } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Api } from './api/api.ts';
import { saveToken, takeToken } from './api/token.ts';
import { Home } from './home/home.tsx';
import { RoomPage } from './room/room-page.tsx';
import { RETURN_PATH } from './sign-in/provider.ts';
import { SignIn } from './sign-in/sign-in.tsx';
import { SignedIn } from './sign-in/signed-in.tsx';
import { useWindowEvent } from './ui/use-window-event.ts';

function Console(): JSX.Element {
  const [token, setToken] = useState(() => takeToken());
  const [refusal, setRefusal] = useState<string>();
  // The browser does not reload for a link that differs only in its token, so the page has to notice the change.
  useWindowEvent('hashchange', () => setToken(takeToken()));
  const api = useMemo(() => {
    const signOut = (why?: string): void => {
      saveToken(undefined);
      setToken(undefined);
      setRefusal(why);
    };
    return token ? new Api(token, signOut) : undefined;
  }, [token]);
  const signIn = (given: string): void => {
    saveToken(given);
    setToken(given);
  };

  if (!api) return <SignIn refusal={refusal} onToken={signIn} />;
  const [, room, tab = ''] = location.pathname.match(/^\/rooms\/([^/]+)(\/setup|\/review)?$/) ?? [];
  return room === undefined ? (
    <Home key={token} api={api} />
  ) : (
    <RoomPage key={token} api={api} id={decodeURIComponent(room)} tab={tab} />
  );
}

render(location.pathname === RETURN_PATH ? <SignedIn /> : <Console />, document.body);
