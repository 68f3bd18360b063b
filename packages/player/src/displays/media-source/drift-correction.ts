// How a media element, which has a clock of its own, is kept with the player's.

/** A playback rate, or that only a seek will do. */
export type Correction = number | 'seek';

/** Chromium refuses rates outside these. */
const [MIN_RATE, MAX_RATE] = [1 / 16, 16];

/** A seek decodes everything since the keyframe again, so video rather hurries. */
const VIDEO = { seekMs: 1000, toleranceMs: 15, catchUpMs: 200, slowest: 0.25, fastest: 4 };
/** A seek is heard as a click, and so is a rate that keeps changing. A tenth more or less is hardly heard. */
const AUDIO = { seekMs: 250, toleranceMs: 25, settledMs: 8, nudge: 0.1 };

/** `behindMs` is media time, and negative when the element is ahead. */
export function steerVideo(behindMs: number, rate: number): Correction {
  const lateMs = behindMs / Math.max(1, rate);
  if (Math.abs(lateMs) > VIDEO.seekMs) return 'seek';
  const factor = Math.abs(lateMs) < VIDEO.toleranceMs ? 1 : 1 + lateMs / VIDEO.catchUpMs;
  return clamp(rate * clamp(factor, VIDEO.slowest, VIDEO.fastest), MIN_RATE, MAX_RATE);
}

/** A nudge, once begun, lasts until the sound is well within the tolerance. */
export function steerAudio(behindMs: number, rate: number, currentRate: number): Correction {
  const lateMs = behindMs / Math.max(1, rate);
  if (Math.abs(lateMs) > AUDIO.seekMs) return 'seek';
  const isClosingIn = Math.sign(currentRate - rate) === Math.sign(lateMs);
  const isOff = Math.abs(lateMs) > (isClosingIn ? AUDIO.settledMs : AUDIO.toleranceMs);
  return clamp(isOff ? rate * (1 + Math.sign(lateMs) * AUDIO.nudge) : rate, MIN_RATE, MAX_RATE);
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
