// The package is held at 1.5.0, which has no types, because loading 1.6.0 crashes Node 20.
declare module 'fs-native-extensions' {
  /** Takes an exclusive lock on the whole file, unless somebody has one. */
  export function tryLock(fd: number): boolean;
}
