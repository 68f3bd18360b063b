import { z } from 'zod';

export const MAX_NAME_LENGTH = 200;

/** Without what cannot be seen, so that two names that look alike are alike. Joiners stay: some scripts need them. */
export function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/(?![\u200C\u200D])[\p{Cf}\p{Cs}]/gu, '')
    .trim();
}

export const typedText = (maxLength: number): z.ZodType<string, string> =>
  z
    .string()
    .transform(tidy)
    .pipe(z.string().min(1, 'must not be empty').max(maxLength, `must have at most ${maxLength} characters`));

/** The same for "Zoë Lee", "lee, zoe" and "ZOE  LEE". */
export function nameKey(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/[\u0300-\u036F'’]/g, '')
    .toLowerCase();
  return plain
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .sort()
    .join(' ');
}
