// These limits define a gap in a recording. The archive, the player and the console must agree on them.

/** A Sentinel sends a frame at least every 5 s, and a busy machine can be late with it. A longer silence is a gap. */
export const MAX_FRAME_GAP_MS = 7000;
/** A change of session, an encoder that restarts or sound that stutters leaves a shorter hole, which is not a gap. */
export const MIN_GAP_MS = 1000;
