// What counts as time that was not recorded. The archive, the player and the console must agree on it.

/** A Sentinel sends a frame at least every 5 s, and a busy machine can be late with it. A longer silence is a gap. */
export const MAX_FRAME_GAP_MS = 7000;
/** A handover between sessions, an encoder that restarts or sound that stutters leaves a shorter hole, and no gap. */
export const MIN_GAP_MS = 1000;
