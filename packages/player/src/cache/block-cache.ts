import { concat, Deque, MIB } from '@invigil/primitives';
import { InvigilError, messageOf } from '@invigil/protocol';
import type { OpenStore, Store } from './stores/store.ts';

/** A handle to bytes that were put into the cache. */
export interface CachedBytes {
  isHeld(): boolean;
  /** Resolves to `undefined` if the bytes have been evicted or lost. */
  load(): Promise<Uint8Array | undefined>;
}

interface Block {
  number: number;
  size: number;
  /** The block's bytes stay here until the store has written them. */
  parts: Uint8Array[] | undefined;
  isGone: boolean;
}

const MAX_BLOCK_BYTES = MIB;
/** Blocks beyond this many are dropped, so that a store that is slower than the media cannot fill the memory. */
const MAX_UNWRITTEN_BLOCKS = 16;

/**
 * Gathers fragments into blocks and writes those to a store. Beyond `maxBytes` the oldest block is evicted, which makes
 * the cache a ring buffer.
 */
export class BlockCache {
  readonly #maxBytes: number;
  readonly #blockBytes: number;
  readonly #failed: (error: InvigilError) => void;
  readonly #blocks = new Deque<Block>();
  readonly #store: Promise<Store>;
  #work: Promise<void> = Promise.resolve();
  #filling: Block | undefined;
  #cached: { block: Block; bytes: Promise<Uint8Array> } | undefined;
  #count = 0;
  #bytes = 0;
  #unwritten = 0;
  #hasFailed = false;

  constructor(open: OpenStore, maxBytes: number, failed: (error: InvigilError) => void) {
    this.#maxBytes = maxBytes;
    this.#blockBytes = Math.min(MAX_BLOCK_BYTES, maxBytes / 16);
    this.#failed = failed;
    this.#store = new Promise((resolve) => resolve(open()));
    this.#enqueue(async () => {});
  }

  /** True once the store has failed, after which some of the cached bytes may be missing. */
  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /** Resolves when every full block has been written. */
  get written(): Promise<void> {
    return this.#work;
  }

  put(bytes: Uint8Array): CachedBytes {
    if (!this.#filling) {
      this.#filling = { number: this.#count++, size: 0, parts: [], isGone: false };
      this.#blocks.push(this.#filling);
    }
    const [block, offset, size] = [this.#filling, this.#filling.size, bytes.length];
    const index = (block.parts?.push(bytes) ?? 0) - 1;
    block.size += size;
    this.#bytes += size;
    while (this.#bytes > this.#maxBytes && this.#blocks.length > 1) this.#dropOldest();
    if (block.size >= this.#blockBytes) this.#write(block);
    return {
      isHeld: () => !block.isGone,
      load: async () => (block.isGone ? undefined : (block.parts?.[index] ?? this.#read(block, offset, size))),
    };
  }

  async close(): Promise<void> {
    for (let block = this.#blocks.shift(); block; block = this.#blocks.shift()) block.isGone = true;
    await this.#work;
    // If the store never opened, that failure has been reported already and there is nothing to close.
    await this.#store.then(
      (store) => store.close(),
      () => {},
    );
  }

  #write(block: Block): void {
    this.#filling = undefined;
    if (this.#unwritten >= MAX_UNWRITTEN_BLOCKS) {
      this.#lose(block, 'it is too slow');
      return;
    }
    this.#unwritten++;
    this.#enqueue(async (store) => {
      if (!block.isGone) await store.write(block.number, concat(block.parts ?? []));
      block.parts = undefined;
    }, block).then(() => this.#unwritten--);
  }

  #dropOldest(): void {
    const block = this.#blocks.shift();
    if (!block) return;
    block.isGone = true;
    this.#bytes -= block.size;
    this.#enqueue((store) => store.delete(block.number));
  }

  async #read(block: Block, offset: number, size: number): Promise<Uint8Array | undefined> {
    if (this.#cached?.block !== block)
      this.#cached = { block, bytes: this.#store.then((store) => store.read(block.number)) };
    try {
      // The bytes are copied, because a view of one frame would keep its whole block in memory.
      return new Uint8Array((await this.#cached.bytes).subarray(offset, offset + size));
    } catch (error) {
      if (!block.isGone) this.#lose(block, error);
      return undefined;
    }
  }

  #enqueue(task: (store: Store) => Promise<void>, block?: Block): Promise<void> {
    this.#work = this.#work
      .then(async () => task(await this.#store))
      .catch((error: unknown) => this.#lose(block, error));
    return this.#work;
  }

  #lose(block: Block | undefined, cause: unknown): void {
    if (block) Object.assign(block, { isGone: true, parts: undefined });
    const message = `The local copy cannot be kept (${messageOf(cause)}). Playback goes on from the server.`;
    if (!this.#hasFailed) this.#failed(new InvigilError('unavailable', message, { cause }));
    this.#hasFailed = true;
  }
}
