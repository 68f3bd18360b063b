import { describe, expect, it } from 'vitest';
import { frames, queueOf, reordered, sample, sound } from '../testing/queues.ts';
import { ElementTimeline } from './element-timeline.ts';

function laid(queue, count, position = 0) {
  const timeline = new ElementTimeline();
  const samples = Array.from({ length: count }, (_, number) => timeline.place(queue, number, position));
  return { timeline, durations: samples.map((each) => each && each.durationUs / 1000) };
}

describe("an element's timeline", () => {
  it('lets a frame last until the next, whatever it declares', () => {
    const queue = queueOf([sample(0, { isKeyframe: true }), sample(5000), sample(5200)]);
    expect(laid(queue, 2).durations).toEqual([5000, 200]);
  });

  it('takes the newest frame only when it is due, and lets it last briefly', () => {
    expect(laid(frames(2), 2, 199).durations).toEqual([200, undefined]);
    expect(laid(frames(2), 2, 200).durations).toEqual([200, 80]);
  });

  it('lays the frame after a brief one right behind it, but not before it is due', () => {
    const queue = frames(1);
    const { timeline } = laid(queue, 1);
    for (const time of [5000, 5200]) queue.push(sample(time));
    expect(timeline.place(queue, 1, 4900)).toBeUndefined();
    expect(timeline.place(queue, 1, 5000).showUs).toBe(80_000);
    expect(timeline.at(100).time).toBe(5000);
  });

  it('guesses no duration among reordered frames, until the queue has ended', () => {
    const queue = reordered();
    expect(laid(queue, 4, 900).durations).toEqual([200, 200, 200, undefined]);
    queue.isEnded = true;
    const { timeline } = laid(queue, 4);
    expect([250, 450, 650, 850].map((time) => timeline.at(time).time)).toEqual([200, 400, 600, 800]);
  });

  it('closes a small hole in sound, and waits out a large one', () => {
    expect(laid(sound([0, 30, 500]), 3).durations).toEqual([20, 20, undefined]);
  });

  it('begins a fresh stretch after a jump', () => {
    const { timeline } = laid(frames(10), 5);
    timeline.jump();
    expect(timeline.place(frames(10), 0, 0).showUs).toBeGreaterThan(2_000_000);
    expect(timeline.at(400)).toBeUndefined();
  });

  it('trims only up to a keyframe that has been passed', () => {
    const samples = Array.from({ length: 300 }, (_, at) => sample(at * 200, { isKeyframe: at % 125 === 0 }));
    const { timeline } = laid(queueOf(samples), 299);
    expect([24_900, 49_000, 49_500].map((time) => timeline.trim(time))).toEqual([undefined, 25_000, undefined]);
    expect([timeline.of(124), timeline.of(125).time]).toEqual([undefined, 25_000]);
  });
});
