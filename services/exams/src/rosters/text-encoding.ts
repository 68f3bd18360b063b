import { InvigilError } from '@invigil/protocol';

const SPREADSHEET_SIGNATURES = ['504b0304', 'd0cf11e0'];
const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** Decodes an uploaded file. If the file does not show its encoding, `guessed` names the one that was assumed. */
export function decodeRosterFile(bytes: Buffer, encoding?: string): { text: string; guessed?: string } {
  const head = bytes.toString('hex', 0, 4);
  if (SPREADSHEET_SIGNATURES.includes(head))
    throw unreadable('This is a spreadsheet file. Save it as CSV, or paste its names.');
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  const text = decode(bytes, marked ?? encoding ?? 'utf-8');
  const isGuess = text === undefined && !marked && !encoding;
  const read = isGuess ? decode(bytes, 'windows-1252') : text;
  if (read === undefined || read.includes('\0'))
    throw unreadable(`This is not text in ${marked ?? encoding ?? 'any common encoding'}. Save it as "CSV UTF-8".`);
  return { text: read, guessed: isGuess ? 'windows-1252' : undefined };
}

/** Detects UTF-16 without a byte order mark. In UTF-16, every other byte of Latin text is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = (parity: number): number => bytes.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  return Math.max(even, odd) < bytes.length / 8 || bytes.length === 0
    ? undefined
    : odd > even
      ? 'utf-16le'
      : 'utf-16be';
}

function decode(bytes: Buffer, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1, which lacks Š and the curly apostrophe.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError)
      throw unreadable(`There is no encoding ${JSON.stringify(encoding)}. Give one such as windows-1250.`);
    return undefined;
  }
}

export function unreadable(message: string): InvigilError {
  return new InvigilError('bad_message', message);
}
