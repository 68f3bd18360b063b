// A media element has a clock of its own. These functions correct its drift from the player's clock.

import { clamp } from 'es-toolkit/math';

/** The playback rate to set, or `seek` if the drift is too large to correct by rate. */
export type Correction = number | 'seek';

/** Chromium refuses rates outside these. */
const [MIN_RATE, MAX_RATE] = [1 / 16, 16];

/** A seek decodes everything since the keyframe again, so video prefers a large change of rate. */
const VIDEO = { seekMs: 1000, toleranceMs: 15, catchUpMs: 200, slowest: 0.25, fastest: 4 };
/** A seek is heard as a click, and so is a rate that keeps changing. A steady change of a tenth is hardly audible. */
const AUDIO = { seekMs: 250, toleranceMs: 25, settledMs: 8, nudge: 0.1 };

/** `behindMs` is in media time, and is negative when the element is ahead. */
export function correctVideo(behindMs: number, rate: number): Correction {
  const lateMs = behindMs / Math.max(1, rate);
  if (Math.abs(lateMs) > VIDEO.seekMs) return 'seek';
  const factor = Math.abs(lateMs) < VIDEO.toleranceMs ? 1 : 1 + lateMs / VIDEO.catchUpMs;
  return clamp(rate * clamp(factor, VIDEO.slowest, VIDEO.fastest), MIN_RATE, MAX_RATE);
}

/** Once the rate has been nudged, it stays so until the audio is well within the tolerance. */
export function correctAudio(behindMs: number, rate: number, currentRate: number): Correction {
  const lateMs = behindMs / Math.max(1, rate);
  if (Math.abs(lateMs) > AUDIO.seekMs) return 'seek';
  const isClosingIn = Math.sign(currentRate - rate) === Math.sign(lateMs);
  const isOff = Math.abs(lateMs) > (isClosingIn ? AUDIO.settledMs : AUDIO.toleranceMs);
  return clamp(isOff ? rate * (1 + Math.sign(lateMs) * AUDIO.nudge) : rate, MIN_RATE, MAX_RATE);
}
