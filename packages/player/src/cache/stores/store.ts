/** Stores numbered blocks of bytes, each of which is written once. */
export interface Store {
  write(block: number, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  read(block: number): Promise<Uint8Array>;
  delete(block: number): Promise<void>;
  /** Deletes every block. */
  close(): Promise<void>;
}

/** Opens an empty store, and deletes what stores that were never closed have left behind. */
export type OpenStore = () => Promise<Store>;
