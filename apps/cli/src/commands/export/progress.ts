import { SingleBar } from 'cli-progress';

/** Yields the chunks of a download unchanged, and draws a progress bar if standard error is a terminal. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  label: string,
  bytes: number,
): AsyncGenerator<Uint8Array> {
  const format = `${label} [{bar}] {percentage}% of ${(bytes / 1e6).toFixed(1)} MB`;
  const bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true, stream: process.stderr });
  bar.start(bytes, 0);
  try {
    for await (const chunk of chunks) {
      bar.increment(chunk.length);
      yield chunk;
    }
  } finally {
    bar.stop();
  }
}
