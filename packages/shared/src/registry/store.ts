/**
 * What the registry needs from Redis or from its stand-in in memory: tables of JSON values. A call may fail, but never
 * takes long.
 */
export interface Store {
  readonly isConnected: boolean;
  /** Sets a field unless it has a higher version. With `ttlMs`, the table expires that long after its last write. */
  put(table: string, field: string, value: unknown, options: { version: number; ttlMs?: number }): Promise<void>;
  /** Sets a field that has no value yet, and returns the value that it has then. */
  setIfAbsent<T>(table: string, field: string, value: T, version: number): Promise<T>;
  /** Sets a field only if it has the version `from`, and says whether it had. */
  swap(table: string, field: string, value: unknown, versions: { from: number; to: number }): Promise<boolean>;
  count(table: string): Promise<number>;
  get<T>(table: string, field: string): Promise<T | undefined>;
  values<T>(table: string): Promise<T[]>;
  remove(table: string, field: string): Promise<void>;
  drop(tables: string[]): Promise<void>;
  close(): Promise<void>;
}
