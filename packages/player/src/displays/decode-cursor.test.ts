import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DecodeCursor } from './decode-cursor.ts';
import { frames, reordered, sample, sound } from './testing/queues.ts';

/** Feeds up to the sample that is due and `ahead` more, and returns their numbers. */
function feed(cursor, queue, position, ahead = 0) {
  const current = cursor.follow(queue, position);
  const fed = [];
  for (; current && cursor.peek() && cursor.next <= current.number + ahead; cursor.advance()) fed.push(cursor.next);
  return fed;
}

function fedUpTo(position, queue = frames(40)) {
  const cursor = new DecodeCursor();
  feed(cursor, queue, position);
  return { cursor, queue };
}

describe('the decode cursor', () => {
  it('starts at the keyframe before the position, and goes on from the last sample fed', () => {
    const [cursor, queue] = [new DecodeCursor(), frames(40)];
    expect(feed(cursor, queue, 2450)).toEqual([10, 11, 12]);
    expect(feed(cursor, queue, 2500)).toEqual([]);
    expect(feed(cursor, queue, 3000)).toEqual([13, 14, 15]);
  });

  it('feeds nothing before the first sample is due, but for a picture that is about to be', () => {
    expect(feed(new DecodeCursor(), sound([0]), -1)).toEqual([]);
    expect(feed(new DecodeCursor(), frames(5), -1000)).toEqual([]);
    expect(feed(new DecodeCursor(), frames(5), -400)).toEqual([0]);
  });

  it('does not count the next keyframe in line as a jump', () => {
    const { cursor, queue } = fedUpTo(1800);
    expect(cursor.follow(queue, 2000).isJump).toBe(false);
  });

  it('restarts when the position goes back to another frame, but not within one', () => {
    const { cursor, queue } = fedUpTo(2590);
    expect(feed(cursor, queue, 2400)).toEqual([]);
    expect(feed(cursor, queue, 2399)).toEqual([10, 11]);
  });

  it('leaves out what lies before a later keyframe that is due', () => {
    const { cursor, queue } = fedUpTo(400);
    expect(feed(cursor, queue, 4200)).toEqual([20, 21]);
  });

  it('restarts in another queue', () => {
    expect(feed(fedUpTo(400).cursor, frames(40), 400)).toEqual([0, 1, 2]);
  });

  it('restarts when its next sample has been trimmed', () => {
    const { cursor, queue } = fedUpTo(400);
    queue.trim(2200, 0);
    expect(feed(cursor, queue, 2200)).toEqual([10, 11]);
  });

  it('plays through reordered frames without a jump', () => {
    const { cursor, queue } = fedUpTo(200, reordered());
    expect([400, 600, 800].map((position) => feed(cursor, queue, position))).toEqual([[1, 2], [3], []]);
  });

  it('restarts when a track turns out to reorder', () => {
    const { cursor, queue } = fedUpTo(0, frames(1));
    queue.push(sample(600, { decodeTime: 200 }));
    expect(cursor.follow(queue, 0).isJump).toBe(true);
  });

  it('waits for the next keyframe after a failure, and still shows what is before it', () => {
    const { cursor, queue } = fedUpTo(600);
    cursor.fail();
    expect([600, 1999].flatMap((position) => feed(cursor, queue, position))).toEqual([]);
    expect(feed(cursor, queue, 2200)).toEqual([10, 11]);
    expect(feed(cursor, queue, 200)).toEqual([0, 1]);
  });

  it('passes over all the sound that was fed before a failure', () => {
    const [cursor, queue] = [new DecodeCursor(), sound([0, 20, 40, 60, 80])];
    feed(cursor, queue, 0, 3);
    cursor.fail();
    expect([20, 60, 80].map((position) => feed(cursor, queue, position))).toEqual([[], [], [4]]);
  });

  it('has always fed an unbroken run from a keyframe to the frame that is due', () => {
    const moves = fc.array(fc.tuple(fc.integer({ min: 0, max: 9000 }), fc.nat(6)));
    const check = (steps) => {
      const [cursor, queue] = [new DecodeCursor(), frames(40)];
      let run = [];
      for (const [position, ahead] of steps) {
        const current = cursor.follow(queue, position);
        run = [...(current.isJump ? [] : run), ...feed(cursor, queue, position, ahead)];
        expect(run[0] % 10).toBe(0);
        expect(run).toEqual(run.map((_, index) => run[0] + index));
        expect(run).toContain(current.number);
      }
    };
    fc.assert(fc.property(moves, check));
  });
});
