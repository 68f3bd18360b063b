import { isIP } from 'node:net';
import { unescape as percentDecode } from 'node:querystring';

/** The primary that a group of Redis Sentinels looks after. They have nothing to do with Invigil's Sentinels. */
interface WatchedPrimary {
  name: string;
  sentinels: Array<{ host: string; port: number }>;
  username: string;
  password: string;
  sentinelPassword: string | undefined;
  usesTls: boolean;
}

const WATCHED = /^(rediss?)\+sentinel:\/\/([^/]*@)?([^/@]+)(\/[^/?]+(?:\?.*)?)$/;
const SENTINEL_PORT = 26_379;

/** Reads an address like `redis+sentinel://:password@one:26379,two:26379/name`. Returns nothing for any other text. */
export function parseWatchedPrimary(text: string): WatchedPrimary | undefined {
  const [, scheme, credentials = '', hosts, path] = WATCHED.exec(text.trim()) ?? [];
  const given = hosts?.split(',') ?? [];
  const urls = given.flatMap((host) => URL.parse(`redis://${credentials}${host}${path}`) ?? []);
  const [first] = urls;
  if (!first || urls.length < given.length || urls.some(({ hostname }) => hostname === '')) return undefined;
  return {
    name: percentDecode(first.pathname.slice(1)),
    sentinels: urls.map((url) => ({ host: hostOf(url), port: Number(url.port || SENTINEL_PORT) })),
    username: percentDecode(first.username),
    password: percentDecode(first.password),
    sentinelPassword: first.searchParams.get('sentinelPassword') ?? undefined,
    usesTls: scheme === 'rediss',
  };
}

/** Returns the name to send when TLS begins, which a proxy may route by. An IP address must not be sent. */
export function tlsNameOf(text: string): string | undefined {
  const url = new URL(text.trim());
  return url.protocol === 'rediss:' && !isIP(hostOf(url)) ? hostOf(url) : undefined;
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}
