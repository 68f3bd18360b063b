import { digest } from '@invigil/shared';
import type { SessionGroup } from './session-groups.ts';

/** File systems allow 255 bytes, the rest of a file name needs up to 90, and Windows limits the whole path too. */
const MAX_NAME_BYTES = 80;

/**
 * Returns a name such as `Zoë-Müller_3f9a1c20b7_screen_1920x1080_20260615T081500Z.mp4`. Only letters and digits are
 * taken from the student's name. The digest of the Sentinel's id keeps namesakes apart, even on a file system that
 * ignores letter case.
 */
export function fileName(
  group: Pick<SessionGroup, 'name' | 'sentinel' | 'stream' | 'tracks' | 'number'>,
  startTime: number,
): string {
  const { name, sentinel, stream, tracks, number } = group;
  const { width, height } = tracks[0] ?? {};
  const parts = [
    plainText(name) || 'student',
    digest(sentinel).slice(0, 10),
    stream,
    width && `${width}x${height}`,
    new Date(startTime).toISOString().replace(/[-+:]|\.\d+/g, ''),
    number > 1 && number,
  ];
  return `${parts.filter(Boolean).join('_')}.mp4`;
}

function plainText(name: string): string {
  const words =
    name
      .normalize('NFC')
      .replace(/\p{DI}/gu, '')
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const text = words.join('-');
  // `encodeInto` stops before a character that does not fit, so none is cut in half.
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_NAME_BYTES));
  return text.slice(0, read);
}
