// These tests damage real input. Each parser must read it or refuse it with an error code, in bounded time and memory.
import { readdirSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { createContext, Script } from 'node:vm';
import { parseFragment, parseInit, Splitter } from '@invigil/mp4';
import { MIB } from '@invigil/primitives';
import { InvigilError, parseProctorRequest, parseSentinelRequest, readFrameHeader } from '@invigil/protocol';
import { desktop, fragment, loadClip, mediaPath, SESSION } from '@invigil/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);
const timeout = 60_000 + numRuns * 10;

/** This holds the init segment and two fragments from each encoder. */
const openings = readdirSync(mediaPath('encoders'))
  .filter((name) => name !== 'not-fragmented.mp4')
  .map((name) => loadClip(`encoders/${name}`))
  .map(({ init, fragments }) => ({ init, fragments: fragments.slice(0, 2) }));

const word = fc.oneof(fc.constantFrom(0, 1, 7, 8, 0xffff, 0x7fff_ffff, 0xffff_ffff), fc.nat(0xffff_ffff));
const mutations = fc.array(
  fc.record({ kind: fc.constantFrom('flip', 'word', 'word', 'drop', 'repeat'), at: fc.nat(1200), word }),
  { minLength: 1, maxLength: 4 },
);

function mutated(original, list) {
  return list.reduce((bytes, { kind, at: anywhere, word }) => {
    const at = anywhere % Math.max(1, bytes.length - 4);
    if (kind === 'drop') return Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + (word % 32))]);
    if (kind === 'repeat') return Buffer.concat([bytes.subarray(0, at + (word % 128)), bytes.subarray(at)]);
    if (kind === 'flip' || bytes.length < 8) bytes[at] ^= 1 << (word % 8);
    else bytes.writeUInt32BE(word, at);
    return bytes;
  }, Buffer.from(original));
}

/** This is far longer than any case takes, even on a busy machine. */
const HANG_MS = 10_000;
/** Inputs are under 1 MiB. A parser that trusts a damaged size or count allocates far more than this. */
const MAX_GROWTH_BYTES = 16 * MIB;
const [sandbox, callWork] = [createContext(), new Script('work()')];

function heldBytes() {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** Runs `work` as a script, whose timeout can interrupt a loop. The memory is checked even if `work` throws. */
function bounded(work, limitMs = HANG_MS) {
  const before = heldBytes();
  sandbox.work = work;
  try {
    callWork.runInContext(sandbox, { timeout: limitMs });
  } finally {
    expect(heldBytes() - before, 'bytes allocated').toBeLessThan(MAX_GROWTH_BYTES);
  }
}

/** Runs the property, and requires that it met both good and bad input. */
function fuzz(input, read) {
  const outcomes = new Set();
  const attempt = (value) => {
    try {
      bounded(() => read(value));
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof InvigilError)) throw error;
      outcomes.add('refused');
    }
  };
  fc.assert(fc.property(input, attempt), { numRuns });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
}

it('a parser that hangs, or allocates what a header promises, would be caught', () => {
  const hang = () => {
    for (;;);
  };

  expect(() => bounded(hang, 20)).toThrow(/timed out/);
  expect(() => bounded(() => new Uint8Array(0x7fff_ffff))).toThrow(/bytes allocated/);
});

it('a damaged upload is read or refused', { timeout }, () => {
  fuzz(fc.tuple(fc.constantFrom(...openings), fc.boolean(), mutations), ([{ init, fragments }, inInit, list]) => {
    const media = Buffer.concat(fragments);
    const body = Buffer.concat(
      inInit
        ? [mutated(init, list), media]
        : [
            init,
            mutated(
              media,
              list.map((each) => ({ ...each, at: each.at % 200 })),
            ),
          ],
    );
    const splitter = new Splitter();
    let parsed;
    for (const { kind, bytes } of splitter.push(body)) {
      expect(bytes.buffer.byteLength).toBeLessThanOrEqual(2 * body.length + 256);
      if (kind === 'init') parsed = parseInit(bytes);
      else {
        const { media: kept, duration, decodeMs } = parseFragment(bytes, { init: parsed });
        expect([
          kept.length < 2 * bytes.length,
          duration >= 0 && duration < Number.POSITIVE_INFINITY,
          Number.isFinite(decodeMs),
        ]).toEqual([true, true, true]);
      }
    }
    splitter.end();
  });
});

it('a damaged binary message is read or refused', { timeout }, () => {
  const frame = Buffer.concat([fragment({ sequence: 1, bytes: 0 }).frame, desktop.fragments[1]]);
  const init = parseInit(desktop.init);
  fuzz(mutations, (list) => {
    const bytes = mutated(frame, list);
    expect(readFrameHeader(bytes).session).toHaveLength(36);
    parseFragment(bytes.subarray(32), { init });
  });
});

it('a damaged text message is read or refused', { timeout }, () => {
  const messages = [
    [
      parseSentinelRequest,
      { type: 'session.open', session: SESSION, stream: 'screen', init: 'AAAA', acked: 1, tags: { label: 'A' } },
    ],
    [parseSentinelRequest, { type: 'status', alerts: ['black_frames'] }],
    [parseProctorRequest, { type: 'join', room: 'r', sentinel: 's', streams: ['screen'], after: { [SESSION]: 1 } }],
    [parseProctorRequest, { type: 'fps.set', room: 'r', sentinel: 's', fps: 2 }],
  ];
  fuzz(
    fc.tuple(fc.constantFrom(...messages), fc.nat(), fc.jsonValue(), fc.option(mutations, { freq: 2 })),
    ([[parse, message], field, value, list]) => {
      const names = Object.keys(message);
      parse(
        list
          ? mutated(JSON.stringify(message), list).toString()
          : JSON.stringify({ ...message, [names[field % names.length]]: value }),
      );
    },
  );
});
