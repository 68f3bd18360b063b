import type { Context, Tokens } from '@invigil/shared';
import type { Certificate } from './tls/certificate.ts';

const TOKEN_HOURS = 12;

const SCREEN_INPUT: Partial<Record<NodeJS.Platform, string>> = {
  darwin: '-f avfoundation -framerate 5 -i "Capture screen 0"',
  win32: '-f gdigrab -framerate 5 -i desktop',
};

/** Returns `name`, or `name-2` and so on if that room was deleted, because a deleted room takes no more recordings. */
export async function firstUndeletedRoom(name: string, { registry }: Context): Promise<string> {
  for (let count = 1; ; count++) {
    const room = count === 1 ? name : `${name}-${count}`;
    if (!(await registry.isDeleted(room))) return room;
  }
}

/** Returns a link that signs an admin in, and opens a room's wall or else the home page. */
export async function signedInLink(
  url: string,
  room: string | undefined,
  tokens: Tokens,
  ttlMs: number,
): Promise<string> {
  const path = room === undefined ? '' : `rooms/${encodeURIComponent(room)}`;
  return `${url.replace(/^ws/, 'http')}/${path}#token=${await tokens.sign({ role: 'admin', sub: 'admin' }, ttlMs)}`;
}

/** Returns `url` once for each host, with that host in place of its own. */
export function publicUrls(url: string, hosts: readonly string[]): string[] {
  const { protocol, port } = new URL(url);
  return hosts.map((host) => new URL(`${protocol}//${host.includes(':') ? `[${host}]` : host}:${port}`).origin);
}

/** Returns the text that tells students where to join. It holds no token, so it is safe to show them. */
export function lanNotice([url, ...others]: readonly string[], { leaf, path, isOwn }: Certificate): string {
  const joining = url
    ? `Students join at:\n\n  ${url}/join`
    : 'This computer is on no network, so no student can join. Connect it, and start Invigil again.';
  const alternatives = others.map((other) => `${other}/join`).join(', ');
  const warning = `Invigil has made this certificate itself, so each browser warns once that the connection is not private.
It is encrypted all the same. Compare the fingerprint in the warning's details with this one, then choose
"Advanced" and go on. Commands such as "invigil share" need a copy of this file, as --ca:

  ${path}`;
  const paragraphs = [
    joining,
    alternatives && `If they cannot reach that, try ${alternatives}`,
    `The certificate's SHA-256 fingerprint is:\n\n  ${leaf.fingerprint256}`,
    isOwn
      ? warning
      : 'A browser warns if it does not know who has issued this certificate, or if that is for another address.',
  ];
  return `\n${paragraphs.filter(Boolean).join('\n\n')}`;
}

export interface WelcomeOptions {
  url: string;
  /** The printed ffmpeg command sends to this room. */
  room: string;
  /** If true, the printed link opens that room's wall instead of the home page. */
  opensRoom: boolean;
  certificate: Certificate | undefined;
}

/** Returns a signed-in link and an ffmpeg command for a first try. Both hold tokens, so they must never be logged. */
export async function welcomeMessage(
  { url, room, opensRoom, certificate }: WelcomeOptions,
  { tokens }: Context,
): Promise<string> {
  const ttlMs = TOKEN_HOURS * 3600 * 1000;
  const sentinel = await tokens.sign({ role: 'sentinel', sub: 'this-computer', name: 'This computer', room }, ttlMs);
  const ffmpeg = [
    'ffmpeg',
    SCREEN_INPUT[process.platform] ?? `-f x11grab -framerate 5 -i ${process.env.DISPLAY || ':0'}`,
    // H.264 in 4:2:0 needs an even width and height.
    '-vf "crop=trunc(iw/2)*2:trunc(ih/2)*2" -r 5 -c:v libx264 -preset veryfast -tune zerolatency -pix_fmt yuv420p -g 75',
    '-movflags empty_moov+default_base_moof+frag_every_frame',
    // Without -tls_verify, ffmpeg ignores -ca_file and accepts any certificate.
    ...(certificate?.isOwn ? [`-tls_verify 1 -ca_file "${certificate.path}"`] : []),
    `-f mp4 "${url}/v1/ingest/screen?token=${sentinel}"`,
  ].join(' ');
  return `
Invigil is running. ${opensRoom ? 'Open the wall' : 'Open the console and create an exam'}, signed in for ${TOKEN_HOURS} hours:

  ${await signedInLink(url, opensRoom ? room : undefined, tokens, ttlMs)}

Put this computer's screen ${opensRoom ? 'on it' : `into the room "${room}", to try it out`}:

  ${ffmpeg}

Stop with Ctrl+C.
`;
}
