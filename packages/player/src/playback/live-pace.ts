/** What has arrived of one track at a live edge. */
export interface Edge {
  type: 'video' | 'audio';
  /** When its newest fragment starts, and ends. */
  newest: number;
  end: number;
}

export interface Pace {
  position: number;
  speed: number;
  /** Playback has to wait here for more. */
  limit: number;
  /** Media that is in hand, as a share of the jitter buffer. Only sound has one that can be seen to drain. */
  level?: number;
}

/** Chromium wants 200 ms of sound in hand. */
const MIN_AUDIO_JITTER_MS = 300;
/** Sound that is this far behind the picture has stopped, and holds nothing up. */
const SILENT_MS = 1500;
const HURRY_FROM_MS = 100;
const JUMP_FROM_MS = 1000;
const HURRIED = 1.15;
/** Sound that joins a picture starts with nothing in hand, and would run dry after each fragment. */
const EASED = 0.9;
const EASE_UNDER_SHARE = 2 / 3;

/** Keeps a position one jitter buffer behind what has arrived. A picture jumps there; sound hurries if it can. */
export function paceLive(position: number, speed: number, edges: readonly Edge[], jitterMs: number): Pace {
  const newest = Math.max(...edges.map((edge) => edge.newest));
  const sounds = edges.filter(({ type, end }) => type === 'audio' && end >= newest - SILENT_MS);
  if (sounds.length === 0) {
    return {
      position: Math.max(position, newest - jitterMs),
      speed: 1,
      limit: Math.max(...edges.map(({ end }) => end)),
    };
  }
  const cushion = Math.max(jitterMs, MIN_AUDIO_JITTER_MS);
  const target = Math.min(...sounds.map((edge) => edge.newest)) - cushion;
  const limit = Math.min(...sounds.map(({ end }) => end));
  const behind = target - position;
  if (behind > JUMP_FROM_MS || position > limit) return { position: target, speed: 1, limit, level: 1 };
  const hurries = behind > (speed > 1 ? 0 : HURRY_FROM_MS);
  const share = (limit - position) / cushion;
  return {
    position,
    speed: hurries ? HURRIED : share < EASE_UNDER_SHARE ? EASED : 1,
    limit,
    level: Math.min(1, 2 * share),
  };
}
