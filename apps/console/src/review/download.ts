import type { Api } from '../api/api.ts';

/** A download is gathered in blobs of this size, because a browser can move blobs to disk, but not a page's arrays. */
const PART_BYTES = 16 * 1024 * 1024;
const STALL_MS = 30_000;
/** The first byte may take this long, because the archive reads a whole recording before it signs a manifest. */
const ANSWER_MS = 5 * 60_000;
const KEEP_URL_MS = 60_000;

/** Saves a route's response as a file. A plain link would put the token in the browser's list of downloads. */
export async function download(
  api: Api,
  path: string,
  name: string,
  signal?: AbortSignal,
  progress?: (bytes: number) => void,
): Promise<void> {
  const stalled = new AbortController();
  const giveUp = (): void => stalled.abort(new Error('The download has stalled. Try again.'));
  let timer = setTimeout(giveUp, ANSWER_MS);
  const blobs: Blob[] = [];
  let parts: Array<Uint8Array<ArrayBuffer>> = [];
  try {
    const response = await api.fetch(path, { signal: AbortSignal.any([stalled.signal, ...(signal ? [signal] : [])]) });
    const reader = response.body?.getReader();
    let [bytes, inBlobs] = [0, 0];
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
      clearTimeout(timer);
      timer = setTimeout(giveUp, STALL_MS);
      parts.push(read.value);
      bytes += read.value.length;
      progress?.(bytes);
      if (bytes - inBlobs < PART_BYTES) continue;
      blobs.push(new Blob(parts));
      [parts, inBlobs] = [[], bytes];
    }
    const href = URL.createObjectURL(
      new Blob([...blobs, ...parts], { type: response.headers.get('content-type') ?? '' }),
    );
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  } finally {
    clearTimeout(timer);
  }
}
