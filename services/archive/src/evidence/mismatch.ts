// Tells what has become of a piece of a file that is not as its digest says.

/** Bounds the search for what has taken a piece's place. */
export const LOOK_AHEAD = 64;

export interface Piece {
  bytes: number;
  digest: string;
}

export interface HashedFile {
  size: number;
  /** The range lies inside the file. */
  digestAt(offset: number, bytes: number): Promise<string>;
}

export async function liesAt(file: HashedFile, offset: number, { bytes, digest }: Piece): Promise<boolean> {
  return offset + bytes <= file.size && (await file.digestAt(offset, bytes)) === digest;
}

/** `later` are the pieces that should follow the one at `offset`, and `signedBytes` is the size that the file had. */
export async function fateOf(
  file: HashedFile,
  { offset, bytes }: { offset: number; bytes: number },
  later: readonly Piece[],
  signedBytes: number,
): Promise<string> {
  for (const piece of later.slice(0, LOOK_AHEAD)) {
    if (!(await liesAt(file, offset, piece))) continue;
    return file.size < signedBytes ? 'was removed' : 'was reordered: a later one is in its place';
  }
  return offset + bytes > file.size ? 'was removed: the file is cut short' : 'was altered';
}
