import { setImmediate as nextTurn } from 'node:timers/promises';
import { readFrameHeader } from '@invigil/protocol';
import { FrameCopier, release, retain } from '@invigil/shared';
import { fragment, range } from '@invigil/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WindowReplica } from './window-replica.ts';

const create = () => new WindowReplica({ windowMs: 1e9, maxBytes: 1e9, keepsNewestJoin: false });
const sequences = (replica) => Array.from(replica.window.from(0), (each) => each.sequence);

it('has every fragment after a repair, whatever the bus lost or repeated', () => {
  const fates = fc.array(fc.constantFrom('arrives', 'arrives', 'lost', 'twice'), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(fates, fc.nat(40), (list, repairBeginsAt) => {
      const all = list.map((_, sequence) => fragment({ sequence }));
      const replica = create();
      const gaps = [];
      for (const [sequence, fate] of list.entries()) {
        if (sequence === repairBeginsAt) gaps.push(replica.takeGap());
        if (fate !== 'lost') replica.add(all[sequence]);
        if (fate === 'twice') replica.add(all[sequence]);
      }
      replica.expect(all.length);
      gaps.push(replica.takeGap());

      replica.repair(gaps.flatMap((from) => (from === undefined ? [] : all.slice(from))));

      expect([sequences(replica), replica.hasGap]).toEqual([range(0, all.length), false]);
    }),
  );
});

it('goes on after a gap that nobody can fill', () => {
  const replica = create();
  replica.add(fragment({ sequence: 0 }));
  replica.takeGap();
  replica.add(fragment({ sequence: 5 }));

  replica.repair([]);
  replica.add(fragment({ sequence: 6 }));

  expect(sequences(replica)).toEqual([5, 6]);
});

it('keeps a fragment whole that its ingest lets go of during a repair', async () => {
  const replica = create();
  const frame = new FrameCopier().copy(Buffer.alloc(33_000, 1));
  retain(frame);
  replica.takeGap();
  replica.add(fragment({ sequence: 5, frame }));
  release(frame);
  await nextTurn();
  new FrameCopier().copy(Buffer.alloc(33_000, 2));

  replica.repair([]);

  expect(new Set(replica.window.at(5).frame)).toEqual(new Set([1]));
});

it('keeps start times in order when a session moves to an ingest whose clock is behind', () => {
  const replica = create();
  replica.add(fragment({ sequence: 0, startTime: 5000 }));
  replica.add(fragment({ sequence: 1, startTime: 4000 }));

  expect(readFrameHeader(replica.window.at(1).frame).time).toBe(5000);
});

it.each([50, 50_000])(
  'shares a frame of %i bytes with an ingest in its process, and frees one from a message',
  (bytes) => {
    const replica = create();
    const inMessage = new Uint8Array(1e6).subarray(0, bytes);
    const atIngest = new FrameCopier().copy(inMessage.slice());
    replica.add(fragment({ sequence: 0, frame: atIngest }));
    replica.add(fragment({ sequence: 1, frame: inMessage }));

    expect(replica.window.at(0).frame).toBe(atIngest);
    expect(replica.window.at(1).frame.buffer.byteLength).toBeLessThanOrEqual(Math.max(8192, bytes * (17 / 16)));
  },
);
