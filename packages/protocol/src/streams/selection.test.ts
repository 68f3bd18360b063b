import { expect, it } from 'vitest';
import { Selection, selectionRefusal } from './selection.ts';

const stream = (id, type, info) => ({ id, type, caps: {}, tags: {}, flags: [], ...info });
const offer = (id, types, info) =>
  types.length === 1
    ? { stream: stream(id, types[0], info), tracks: [] }
    : { stream: stream(id, 'container', info), tracks: types.map((type, index) => stream(`${id}/${index + 1}`, type)) };
const screen = offer('screen', ['video']);
const thumb = offer('a-thumb', ['video'], { alternateOf: 'screen' });
const second = offer('screen-2', ['video'], { tags: { label: 'Projector' } });
const microphone = offer('microphone', ['audio']);
const camera = offer('camera', ['video', 'audio']);

it('picks one stream of each type: the screen first, and never an alternate', () => {
  expect(new Selection().resolve([thumb, camera, second, microphone, screen])).toEqual(['screen', 'microphone']);
  expect(new Selection().resolve([thumb])).toEqual([]);
});

it('counts a container as the types inside it', () => {
  expect(new Selection().resolve([microphone, camera])).toEqual(['camera']);
});

it('selects the container of a track', () => {
  expect(new Selection(['camera/2']).resolve([screen, camera])).toEqual(['camera', 'camera/2']);
});

it('refuses an unknown stream, and a stream together with its alternate', () => {
  const codeFor = (...ids) => selectionRefusal(ids, [screen, thumb, second])?.code;

  expect([codeFor('camera'), codeFor('screen/1')]).toEqual(['unknown_stream', 'unknown_stream']);
  expect(codeFor('a-thumb', 'screen')).toBe('exclusive_streams');
  expect([codeFor(), codeFor('a-thumb', 'screen-2')]).toEqual([undefined, undefined]);
});

it('carries a selection over by id, then by tags, then by default', () => {
  const selection = new Selection(['screen-2']);
  const renamed = offer('screen-3', ['video'], { tags: { label: 'Projector' } });

  expect(selection.resolve([screen, second, renamed])).toEqual(['screen-2']);
  expect(selection.resolve([screen, renamed])).toEqual(['screen-3']);
  expect(selection.resolve([screen, microphone])).toEqual(['screen']);
  expect(selection.resolve([screen, second])).toEqual(['screen-2']);
});

it('puts nothing in the place of a stream that has not come yet, or is expected back', () => {
  const selection = new Selection(['a-thumb']);

  expect(selection.resolve([screen])).toEqual([]);
  expect(selection.resolve([screen, thumb])).toEqual(['a-thumb']);
  expect(selection.resolve([screen], ['a-thumb'])).toEqual([]);
});
