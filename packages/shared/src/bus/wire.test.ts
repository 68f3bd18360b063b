import { expect, it } from 'vitest';
import { Assembler, toParts, unpack } from './wire.ts';

const partsOf = (letter) => [...toParts(letter.repeat(100), 60)];
const assemble = (assembler, parts) => parts.flatMap((part, index) => assembler.add(part, index) ?? []).map(unpack);

it('joins the parts of messages that are interleaved', () => {
  const [a, b] = [partsOf('a'), partsOf('b')];

  expect(assemble(new Assembler(), [a[0], b[0], b[1], a[1], b[2], a[2]])).toEqual(['b'.repeat(100), 'a'.repeat(100)]);
});

it('never yields a message that lacks a part, and says where it began until it is abandoned', () => {
  const [a, b] = [partsOf('a'), partsOf('b')];
  const assembler = new Assembler();

  expect(assemble(assembler, [b[1], b[2], a[0], a[2]])).toEqual([]);
  expect(assembler.oldest).toBe(2);
  assembler.abandon((origin) => origin === 2);
  expect(assembler.oldest).toBeUndefined();
});

it('refuses a format that it does not know', () => {
  expect(() => new Assembler().add(Buffer.alloc(30, 2), 0)).toThrow(/format 2/);
});
