/** One fragment, as ingest has stamped it. It is never changed, so windows, sockets and the archive can share it. */
export interface Fragment {
  readonly sequence: number;
  readonly startTime: number;
  /** When ingest received it. */
  readonly arrivalTime: number;
  readonly duration: number;
  readonly framerate: number;
  readonly isJoin: boolean;
  /**
   * The binary message for Proctors: the header, then the media. Whoever keeps it must `retain` it; see
   * `frame-pool.ts`.
   */
  readonly frame: Uint8Array;
}
