import { z } from 'zod';

export const MAX_TYPED_NAME_LENGTH = 200;

/**
 * Removes invisible characters and extra spaces, so that two names that look alike are equal. Zero-width joiners stay,
 * because some scripts need them.
 */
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

/** Returns a key for comparing names. It is the same for "Zoë Lee", "lee, zoe" and "ZOE  LEE". */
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
