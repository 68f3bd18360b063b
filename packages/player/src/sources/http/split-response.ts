import { Splitter } from '@invigil/mp4';
import { compact } from '@invigil/primitives';
import { PLAYER_LIMITS } from '../../media/fragment.ts';
import type { SourceHost } from '../source.ts';

/** An init segment or a fragment. One that is still arriving has fewer bytes than its `size`. */
export interface Segment {
  kind: 'init' | 'fragment';
  bytes: Uint8Array;
  size: number;
  /** The offset counts from the start of the response's body. */
  offset: number;
}

/**
 * A splitter expects an init segment first, so a body that begins at a fragment is preceded by this empty `moov` box.
 */
const EMPTY_MOOV = Uint8Array.of(0, 0, 0, 8, 0x6d, 0x6f, 0x6f, 0x76);

/** Splits a response into its segments. With `partialPrefetch`, the first fragment is also yielded while it grows. */
export async function* splitResponse(
  body: AsyncIterable<Uint8Array>,
  beginsAtFragment: boolean,
  host: SourceHost,
): AsyncGenerator<Segment> {
  const splitter = new Splitter(PLAYER_LIMITS);
  const before = beginsAtFragment ? [...splitter.push(EMPTY_MOOV)].length * EMPTY_MOOV.length : 0;
  let showsParts = host.settings.partialPrefetch;
  for await (const part of body) {
    host.received(part.length);
    for (const { kind, bytes } of splitter.push(part)) {
      showsParts &&= kind === 'init';
      yield { kind, bytes: compact(bytes), size: bytes.length, offset: splitter.position - before - bytes.length };
    }
    const { unfinished } = splitter;
    if (showsParts && unfinished)
      yield { kind: 'fragment', ...unfinished, offset: splitter.position - before - unfinished.bytes.length };
  }
  splitter.end();
}
