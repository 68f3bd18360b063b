// Signs a person in at the school's identity provider. The edge talks to the provider, and this tab stores the proof
// that it began the sign-in.
import { Api } from '../api/api.ts';
import { saveToken } from '../api/token.ts';

export const RETURN_PATH = '/signed-in';

const KEY = 'invigil.sign-in';

interface Pending {
  attempt: object;
  /** The path to open after signing in. */
  destination: string;
}

const anonymous = new Api('', () => saveToken(undefined));

export async function providerName(): Promise<string | undefined> {
  return (await anonymous.get<{ provider?: string }>('/v1/sign-in')).provider;
}

export async function goToProvider(destination: string): Promise<void> {
  const body = { redirectUri: location.origin + RETURN_PATH };
  const { url, attempt } = await anonymous.send<{ url: string; attempt: object }>('POST', '/v1/sign-in/start', body);
  sessionStorage.setItem(KEY, JSON.stringify({ attempt, destination } satisfies Pending));
  location.assign(url);
}

/** Returns the path that this tab showed when it left for the provider. */
export function destination(): string {
  return pending()?.destination ?? '/';
}

/**
 * Exchanges the provider's answer in the address bar for a token, and returns to the page that the person came from.
 */
export async function finishSignIn(): Promise<void> {
  const returnedTo = location.href;
  history.replaceState(null, '', RETURN_PATH);
  const { attempt, destination } = pending() ?? {};
  sessionStorage.removeItem(KEY);
  if (!attempt || !destination) throw new Error('This sign-in was not begun in this tab, or is over. Sign in again.');

  const [, encoded] = destination.match(/^\/rooms\/([^/?]+)/) ?? [];
  const body = { returnedTo, attempt, room: encoded && decodeURIComponent(encoded) };
  const { token, role } = await anonymous.send<{ token: string; role: string }>('POST', '/v1/sign-in/finish', body);
  if (role === 'sentinel') return location.replace(`/share#token=${token}`);
  saveToken(token);
  location.replace(location.origin + destination);
}

function pending(): Pending | null {
  return JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
}
