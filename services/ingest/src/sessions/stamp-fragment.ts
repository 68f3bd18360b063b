import { type Init, type ParsedFragment, parseFragment } from '@invigil/mp4';
import { createFrame, type MediaLimits, mediaOf, stampFrame } from '@invigil/protocol';
import type { Fragment, FrameCopier, Progress } from '@invigil/shared';

/** A fragment as it has arrived. */
export interface Arrival {
  sequence: number;
  /** The media behind a header, which `stamp` overwrites. */
  frame: Uint8Array;
  arrivalTime: number;
  /** Returns when the fragment began, according to its sender. */
  startOf(parsed: ParsedFragment): number;
}

export interface Source {
  session: string;
  init: Init;
  limits: MediaLimits;
  copier: FrameCopier;
}

/** The latest time that a `Date` can hold. */
const LATEST_TIME = 8.64e15;

/** Derives all that is known of a fragment from its bytes, its arrival and the fragment before it. */
export function stamp(arrival: Arrival, source: Source, before: Progress): { fragment: Fragment; after: Progress } {
  const { sequence, arrivalTime } = arrival;
  const { init, limits } = source;
  const { previous } = before;
  const media = mediaOf(arrival.frame);
  const parsed = parseFragment(media, { init, limits, trackEnds: previous?.trackEnds, sequence });
  const { isJoin, decodeMs, samples, trackEnds } = parsed;

  const startTime = Math.min(LATEST_TIME, Math.max(Math.round(arrival.startOf(parsed)), previous?.startTime ?? 0));
  const duration = thousandths(parsed.duration);
  const frame = source.copier.copy(parsed.media === media ? arrival.frame : createFrame(source.session, parsed.media));
  stampFrame(frame, { sequence, time: startTime, isJoin, duration });
  return {
    fragment: { sequence, startTime, arrivalTime, duration, framerate: framerate(parsed, previous), isJoin, frame },
    after: { next: sequence + 1, previous: { startTime, decodeMs, samples, trackEnds } },
  };
}

/** At a variable rate a frame's declared duration is a guess, so the distance from the fragment before comes first. */
function framerate({ decodeMs, samples, duration }: ParsedFragment, previous: Progress['previous']): number {
  const distanceMs = decodeMs - (previous?.decodeMs ?? decodeMs);
  if (distanceMs > 0 && previous?.samples) return thousandths((previous.samples * 1000) / distanceMs);
  return duration > 0 ? thousandths((samples * 1000) / duration) : 0;
}

function thousandths(value: number): number {
  return Math.round(value * 1000) / 1000;
}
