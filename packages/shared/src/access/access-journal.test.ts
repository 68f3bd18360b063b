import { setImmediate as settle } from 'node:timers/promises';
import { range, TestClock, testLog } from '@invigil/testing';
import { expect, it } from 'vitest';
import { ACCESS_ENTRY_MS, AccessJournal, MAX_ACCESS_ENTRIES } from './access-journal.ts';

const proctor = { role: 'proctor', sub: 'p', name: 'Mr P', room: 'room' };

function setUp() {
  const [clock, log] = [new TestClock(0), testLog()];
  const storage = { isUp: true, written: [] };
  const storeFacts = async (_, facts) => {
    if (!storage.isUp) throw new Error('storage is away');
    storage.written.push(...facts.map(({ value }) => value));
  };
  const journal = new AccessJournal({
    clock,
    log,
    bus: { shards: { storeFacts } },
    registry: { isDeleted: () => false },
  });
  const pass = async (seconds) => {
    for (const _ of range(0, seconds)) await settle(clock.advance(1000));
  };
  return { journal, storage, pass, log };
}

it('makes one write of a wall of 100, and none of seeing the same students again', async () => {
  const { journal, storage, pass } = setUp();

  for (const _ of range(0, 5)) {
    for (const number of range(0, 100)) journal.note('room', proctor, 'watched', `s${number}`);
    await pass(60);
  }

  expect(storage.written.map(({ sentinels }) => sentinels.length)).toEqual([100]);
});

it('writes ever less often while students come one by one, and misses none', async () => {
  const { journal, storage, pass } = setUp();

  for (const number of range(0, 100)) await pass(3, journal.note('room', proctor, 'watched', `s${number}`));
  await pass(61);

  expect(storage.written.length).toBeLessThan(13);
  expect([new Set(storage.written.map(({ id }) => id)).size, storage.written.at(-1).sentinels.length]).toEqual([
    1, 100,
  ]);
});

it('lets an entry with too many Sentinels stand for the whole room', async () => {
  const { journal, storage, pass } = setUp();

  for (const number of range(0, 1500)) journal.note('room', proctor, 'watched', `s${number}`);
  await pass(2);

  expect(storage.written).toMatchObject([{ action: 'watched', sentinels: undefined }]);
});

it('keeps entries while storage is away, with their own times, and begins a new one each hour', async () => {
  const { journal, storage, pass } = setUp();
  storage.isUp = false;

  for (const _ of range(0, 2)) await pass(ACCESS_ENTRY_MS / 1000, journal.note('room', proctor, 'replayed', 's'));
  storage.isUp = true;
  await pass(61);

  expect(storage.written.map(({ time }) => time).sort()).toEqual([0, ACCESS_ENTRY_MS]);
});

it('logs each entry that it can neither hold nor store', async () => {
  const { journal, storage, log } = setUp();
  const logged = () => log.lines.filter((line) => JSON.stringify(line).includes('could not be stored')).length;
  storage.isUp = false;

  for (const number of range(0, MAX_ACCESS_ENTRIES + 2)) journal.note(`room ${number}`, proctor, 'watched', 's');
  const overflowed = logged();
  await journal.stop();

  expect([overflowed, logged()]).toEqual([2, MAX_ACCESS_ENTRIES + 2]);
});
