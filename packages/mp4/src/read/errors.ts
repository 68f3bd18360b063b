// Each of these errors says why media is refused, and what the sender can do about it.
import { InvigilError } from '@invigil/protocol';

const FRAGMENT_WITH_FFMPEG = 'With ffmpeg, add: -movflags empty_moov+default_base_moof+frag_every_frame';

export function notMp4(): InvigilError {
  return new InvigilError(
    'bad_media',
    `This is not fragmented MP4: it does not begin with an ftyp or moov box. ${FRAGMENT_WITH_FFMPEG} -f mp4`,
  );
}

export function notFragmented(why: string): InvigilError {
  return new InvigilError('bad_media', `This MP4 is not fragmented (${why}). ${FRAGMENT_WITH_FFMPEG}`);
}

export function encrypted(): InvigilError {
  return new InvigilError('bad_media', 'This MP4 is encrypted, so Proctors could not play it. Send it unencrypted.');
}

export function damaged(why: string, cause?: unknown): InvigilError {
  const message = `This MP4 is damaged: ${why}. Restart the encoder, and send its output unchanged in a new session.`;
  return new InvigilError('bad_media', message, { cause });
}

export function fragmentTooLarge(what: string): InvigilError {
  return new InvigilError('too_large', `A fragment has more than ${what}. Send shorter ones. ${FRAGMENT_WITH_FFMPEG}`);
}

export function initTooLarge(maxBytes: number): InvigilError {
  const message = `The init segment has more than ${maxBytes} bytes. Leave samples and artwork out of it.`;
  return new InvigilError('too_large', `${message} ${FRAGMENT_WITH_FFMPEG}`);
}
