import { InvigilError } from '@invigil/protocol';

const SPREADSHEETS = ['504b0304', 'd0cf11e0'];
const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** The text of a file that somebody has saved. `guessed` names an encoding that the file itself does not prove. */
export function decodeText(bytes: Buffer, encoding?: string): { text: string; guessed?: string } {
  const head = bytes.toString('hex', 0, 4);
  if (SPREADSHEETS.includes(head)) throw unreadable('This is a spreadsheet file. Save it as CSV, or paste its names.');
  const marked = Object.entries(MARKS).find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  const text = decode(bytes, marked ?? encoding ?? 'utf-8');
  const isGuess = text === undefined && !marked && !encoding;
  const read = isGuess ? decode(bytes, 'windows-1252') : text;
  if (read === undefined || read.includes('\0'))
    throw unreadable(`This is not text in ${marked ?? encoding ?? 'any common encoding'}. Save it as "CSV UTF-8".`);
  return { text: read, guessed: isGuess ? 'windows-1252' : undefined };
}

/** Latin letters, separators and line breaks have a zero in every other byte. */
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
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no Š and no apostrophe.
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
