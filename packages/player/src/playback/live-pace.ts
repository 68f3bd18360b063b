/** Describes how much of one track has arrived at the live edge. */
export interface ArrivedTrack {
  type: 'video' | 'audio';
  /** `newest` and `end` are the start and end times of the newest fragment. */
  newest: number;
  end: number;
}

export interface Pace {
  position: number;
  speed: number;
  /** The time at which playback has to wait for more media. */
  limit: number;
  /**
   * How full the jitter buffer is, from 0 to 1. It is set only with audio, since video's buffer is often empty between
   * frames.
   */
  level?: number;
}

/** Chromium needs 200 ms of audio buffered before it plays. */
const MIN_AUDIO_JITTER_MS = 300;
/** Audio that is this far behind the video is taken to have stopped, and playback no longer waits for it. */
const SILENT_MS = 1500;
const CATCH_UP_FROM_MS = 100;
const JUMP_FROM_MS = 1000;
const CATCH_UP_SPEED = 1.15;
/** Audio that is added to a playing picture starts with an empty buffer. Playing slower lets that buffer build up. */
const SLOW_SPEED = 0.9;
const SLOW_UNDER_SHARE = 2 / 3;

/**
 * Keeps the position one jitter buffer behind the newest media. Video alone jumps there. With audio, playback speeds up
 * instead, unless it is far behind.
 */
export function paceLive(position: number, speed: number, tracks: readonly ArrivedTrack[], jitterMs: number): Pace {
  const newest = Math.max(...tracks.map((track) => track.newest));
  const sounds = tracks.filter(({ type, end }) => type === 'audio' && end >= newest - SILENT_MS);
  if (sounds.length === 0) {
    return {
      position: Math.max(position, newest - jitterMs),
      speed: 1,
      limit: Math.max(...tracks.map(({ end }) => end)),
    };
  }
  const bufferMs = Math.max(jitterMs, MIN_AUDIO_JITTER_MS);
  const target = Math.min(...sounds.map((track) => track.newest)) - bufferMs;
  const limit = Math.min(...sounds.map(({ end }) => end));
  const behind = target - position;
  if (behind > JUMP_FROM_MS || position > limit) return { position: target, speed: 1, limit, level: 1 };
  const catchesUp = behind > (speed > 1 ? 0 : CATCH_UP_FROM_MS);
  const share = (limit - position) / bufferMs;
  return {
    position,
    speed: catchesUp ? CATCH_UP_SPEED : share < SLOW_UNDER_SHARE ? SLOW_SPEED : 1,
    limit,
    level: Math.min(1, 2 * share),
  };
}
