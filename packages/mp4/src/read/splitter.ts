import { viewOf } from '@invigil/primitives';
import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';
import { BOX_HEADER_BYTES, type Box, LARGE_BOX_HEADER_BYTES, readBoxHeader } from './boxes.ts';
import { damaged, fragmentTooLarge, initTooLarge, notFragmented, notMp4 } from './errors.ts';
import { FIRST_BOXES } from './init.ts';

export interface Segment {
  kind: 'init' | 'fragment';
  bytes: Uint8Array;
}

/** The stream may end only in the state `between`, which lies between two segments. */
type State = 'start' | 'init' | 'between' | 'before-moof' | 'before-mdat';

const DROPPED_BETWEEN_FRAGMENTS = new Set(['mfra', 'free', 'skip']);
const NOTHING = new Uint8Array(0);

/** Cuts a byte stream into init segments and fragments, in linear time wherever its chunks end. */
export class Splitter {
  readonly #limits: MediaLimits;
  #state: State = 'start';
  /** Holds the current segment. It grows with the bytes that arrive, never with the size that a header claims. */
  #buffer = NOTHING;
  #length = 0;
  #boxStart = 0;
  /** The box being read, once its header is whole. */
  #box: Box | undefined;
  #bytesToDrop = 0;

  #position = 0;

  constructor(limits: MediaLimits = DEFAULT_LIMITS) {
    this.#limits = limits;
  }

  /** The number of bytes consumed so far. When a segment is yielded, this is where the segment ends. */
  get position(): number {
    return this.#position;
  }

  /** If the stream has stopped inside an `mdat`, gives the fragment's bytes so far and its full size. */
  get unfinished(): { bytes: Uint8Array; size: number } | undefined {
    if (this.#box?.type !== 'mdat') return undefined;
    return { bytes: this.#buffer.subarray(0, this.#length), size: this.#box.end };
  }

  /** Yields each segment that `chunk` completes, and only then throws for damage that follows them. */
  *push(chunk: Uint8Array): Generator<Segment> {
    for (let rest = chunk; rest.length > 0; ) {
      if (this.#bytesToDrop > 0) {
        const count = Math.min(this.#bytesToDrop, rest.length);
        this.#bytesToDrop -= count;
        this.#position += count;
        rest = rest.subarray(count);
        continue;
      }
      const wanted = (this.#box?.end ?? this.#headerEnd()) - this.#length;
      this.#append(rest.subarray(0, wanted));
      rest = rest.subarray(wanted);
      this.#box ??= this.#beginBox();
      const segment = this.#box?.end === this.#length && this.#endBox(this.#box);
      if (segment) yield segment;
    }
  }

  /** Throws if the stream has stopped in the middle of a segment. */
  end(): void {
    if (this.#state === 'start') throw notMp4();
    if (this.#length > 0) throw damaged(`it ends in the middle of ${this.#state === 'init' ? 'moov' : 'a fragment'}`);
  }

  #headerEnd(): number {
    const isShort = this.#length - this.#boxStart < BOX_HEADER_BYTES;
    return this.#boxStart + (isShort ? BOX_HEADER_BYTES : LARGE_BOX_HEADER_BYTES);
  }

  #append(bytes: Uint8Array): void {
    const length = this.#length + bytes.length;
    if (length > this.#buffer.length) {
      const grown = new Uint8Array(Math.max(length, this.#buffer.length * 2, 256));
      grown.set(this.#buffer.subarray(0, this.#length));
      this.#buffer = grown;
    }
    this.#buffer.set(bytes, this.#length);
    this.#length = length;
    this.#position += bytes.length;
  }

  #beginBox(): Box | undefined {
    const box = readBoxHeader(viewOf(this.#buffer), this.#boxStart, this.#length);
    if (!box) return undefined;
    if (this.#state === 'start' && !FIRST_BOXES.has(box.type) && box.type !== 'mdat') throw notMp4();
    if (!/^[ -~]{4}$/.test(box.type)) throw damaged('there is no box where one should begin');
    const isDropped = this.#state === 'between' && DROPPED_BETWEEN_FRAGMENTS.has(box.type);
    if (!isDropped) this.#state = stateAt(box.type, this.#state);
    if (box.end < box.body) throw damaged(`the size of a ${box.type} box is wrong`);
    if (isDropped) {
      this.#bytesToDrop = box.end - box.body;
      this.#length = 0;
      return undefined;
    }
    const { maxInitBytes, maxFragmentBytes } = this.#limits;
    if (this.#state === 'init' && box.end > maxInitBytes) throw initTooLarge(maxInitBytes);
    if (this.#state !== 'init' && box.end > maxFragmentBytes) throw fragmentTooLarge(`${maxFragmentBytes} bytes`);
    return box;
  }

  #endBox({ type, end }: Box): Segment | undefined {
    this.#box = undefined;
    this.#boxStart = end;
    if (type !== 'moov' && type !== 'mdat') return undefined;
    const bytes = this.#buffer.subarray(0, end);
    this.#state = 'between';
    this.#buffer = NOTHING;
    this.#length = this.#boxStart = 0;
    return { kind: type === 'moov' ? 'init' : 'fragment', bytes };
  }
}

/** Returns the state in which a box of this type is read. Throws if such a box cannot come here. */
function stateAt(type: string, state: State): State {
  const inInit = state === 'start' || state === 'init';
  switch (type) {
    case 'ftyp':
    case 'moov':
      if (inInit || state === 'between') return 'init';
      throw damaged('an init segment begins in the middle of a fragment');
    case 'moof':
      if (inInit) throw damaged('a fragment comes before the moov box');
      if (state === 'before-mdat') throw damaged('a moof box has no mdat box');
      return 'before-mdat';
    case 'mdat':
      if (state === 'before-mdat') return state;
      throw notFragmented('it has an mdat box with no moof box before it');
    default:
      return inInit ? 'init' : state === 'between' ? 'before-moof' : state;
  }
}
