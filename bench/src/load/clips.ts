// The footage that every system is sent.
import { readFileSync } from 'node:fs';

export const FRAME_MS = 200;
export const FRAMES_PER_KEYFRAME = 75;
export const KEYFRAME_MS: number = FRAMES_PER_KEYFRAME * FRAME_MS;

/** A minute of a desktop in fragmented MP4, with one frame in each fragment. */
export interface Clip {
  init: Buffer;
  fragments: Buffer[];
}

/** The clip that each of a student's streams plays. */
export const CLIPS: Record<'screen' | 'screen-thumb', Clip> = {
  screen: readClip('desktop-1080p.mp4'),
  'screen-thumb': readClip('desktop-270p.mp4'),
};

export type StreamName = keyof typeof CLIPS;

/** Converts every fragment once for a protocol, so that sending costs little. Returns a look-up of the results. */
export function prepareFrames<Frame>(
  convert: (fragment: Buffer, index: number) => Frame,
): (name: StreamName, index: number) => Frame {
  const frames = new Map(Object.entries(CLIPS).map(([name, { fragments }]) => [name, fragments.map(convert)]));
  return (name, index) => {
    const frame = frames.get(name)?.[index];
    if (!frame) throw new Error(`The clip of ${name} has no frame ${index}.`);
    return frame;
  };
}

function readClip(name: string): Clip {
  const bytes = readFileSync(new URL(import.meta.resolve(`@invigil/testing/media/${name}`)));
  const clip: Clip = { init: Buffer.alloc(0), fragments: [] };
  for (let from = 0, end = 0; end < bytes.length; ) {
    const type = bytes.toString('latin1', end + 4, end + 8);
    end += bytes.readUInt32BE(end);
    if (type === 'moov') clip.init = bytes.subarray(from, end);
    else if (type === 'mdat') clip.fragments.push(bytes.subarray(from, end));
    else continue;
    from = end;
  }
  return clip;
}
