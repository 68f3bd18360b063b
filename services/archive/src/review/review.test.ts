import { parseFragment, parseInit } from '@invigil/mp4';
import { loadClip } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { SessionActivity } from './activity.ts';
import { absencesIn, joinSpans, SessionSpans } from './spans.ts';

const span = (start, end) => ({ start, end });

// The footage switches windows at 26 s and 40 s. OpenH264 answers that with keyframes, and x264 does not.
it.each([
  ['desktop-1080p.mp4', [15, 30, 45]],
  ['desktop-270p.mp4', [15, 30, 45]],
  ['encoders/gstreamer-openh264.mp4', [15, 55]],
])('in %s a switch of windows stands out, and routine keyframes do not', (name, keyframeSeconds) => {
  const clip = loadClip(name);
  const init = parseInit(clip.init);
  const activity = new SessionActivity(span(0, 60_000), 60);

  for (const bytes of clip.fragments) {
    const { decodeMs, isJoin } = parseFragment(bytes, { init });
    activity.add({ startTime: decodeMs, bytes: bytes.length, isJoin });
  }

  const values = activity.values();
  expect(Math.min(values[26], values[40])).toBeGreaterThan(0.7);
  expect(Math.max(...keyframeSeconds.map((second) => values[second]))).toBeLessThan(0.2);
});

describe('recorded time', () => {
  const spansOf = (starts, duration = 200) => {
    const session = new SessionSpans();
    for (const startTime of starts) session.add({ startTime, duration, framerate: 5 });
    return session.spans;
  };

  it('is broken by more than 7 s between frames', () => {
    expect(spansOf([0, 7000, 14_001])).toEqual([span(0, 7200), span(14_001, 14_201)]);
  });

  it('is not broken by long fragments of many frames', () => {
    expect(spansOf([0, 25_000], 25_000)).toEqual([span(0, 50_000)]);
  });

  it('is broken by a second between sessions, which may overlap', () => {
    const sessions = [span(5999, 8000), span(0, 5000), span(1000, 2000), span(9000, 20_000)];

    expect(joinSpans(sessions, span(500, 10_000))).toEqual([span(500, 8000), span(9000, 10_000)]);
  });

  it('leaves absences, but none for the seconds after the last frame of a still screen', () => {
    const exam = span(0, 60_000);

    expect(absencesIn([span(500, 55_000)], exam)).toEqual([]);
    expect(absencesIn([], exam)).toEqual([{ ...exam, kind: 'never joined' }]);
    expect(absencesIn([span(2000, 9000), span(20_000, 30_000)], exam)).toEqual([
      { ...span(0, 2000), kind: 'joined late' },
      { ...span(9000, 20_000), kind: 'interrupted' },
      { ...span(30_000, 60_000), kind: 'left early' },
    ]);
  });
});
