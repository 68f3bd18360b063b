import type { Context, Tokens } from '@invigil/shared/node';

const TOKEN_HOURS = 12;

const SCREEN_INPUT: Partial<Record<NodeJS.Platform, string>> = {
  darwin: '-f avfoundation -framerate 5 -i "Capture screen 0"',
  win32: '-f gdigrab -framerate 5 -i desktop',
};

/** `name`, or `name-2` and so on if that room was deleted. */
export async function usableRoom(name: string, { registry }: Context): Promise<string> {
  for (let count = 1; ; count++) {
    const room = count === 1 ? name : `${name}-${count}`;
    if (!(await registry.isDeleted(room))) return room;
  }
}

/** Opens a room's wall, or the list of rooms, for an admin. */
export async function signedInLink(
  url: string,
  room: string | undefined,
  tokens: Tokens,
  ttlMs: number,
): Promise<string> {
  const path = room === undefined ? '' : `rooms/${encodeURIComponent(room)}`;
  return `${url.replace(/^ws/, 'http')}/${path}#token=${await tokens.sign({ role: 'admin', sub: 'admin' }, ttlMs)}`;
}

/** What a teacher needs to see a first screen. It holds tokens, so it is printed and never logged. */
export async function welcome(url: string, room: string, { tokens }: Context): Promise<string> {
  const ttlMs = TOKEN_HOURS * 3600 * 1000;

  const sentinel = await tokens.sign({ role: 'sentinel', sub: 'this-computer', name: 'This computer', room }, ttlMs);
  const ffmpeg = [
    'ffmpeg',
    SCREEN_INPUT[process.platform] ?? `-f x11grab -framerate 5 -i ${process.env.DISPLAY || ':0'}`,
    // H.264 in 4:2:0 needs an even width and height.
    '-vf "crop=trunc(iw/2)*2:trunc(ih/2)*2" -r 5 -c:v libx264 -preset veryfast -tune zerolatency -pix_fmt yuv420p -g 75',
    '-movflags empty_moov+default_base_moof+frag_every_frame',
    `-f mp4 "${url}/v1/ingest/screen?token=${sentinel}"`,
  ].join(' ');
  return `
Invigil is running. Open the wall, signed in for ${TOKEN_HOURS} hours:

  ${await signedInLink(url, room, tokens, ttlMs)}

Put this computer's screen on it:

  ${ffmpeg}

Stop with Ctrl+C.
`;
}
