import type { MediaLimits } from '@invigil/protocol';

/** Use this for media that ingest has already admitted. It must stay readable even if the limits are lower now. */
export const NO_LIMITS: Readonly<MediaLimits> = {
  maxFragmentBytes: Infinity,
  maxInitBytes: Infinity,
  maxSamples: Infinity,
  maxBoxDepth: Infinity,
};
