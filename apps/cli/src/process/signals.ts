/** One Ctrl+C can arrive twice, from the terminal and through npm. Signals this close together count as one. */
const REPEAT_MS = 500;

/** Returns a signal that the first SIGINT or SIGTERM aborts. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  let firstAt: number | undefined;
  const onSignal = (): void => {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > REPEAT_MS) process.exit(1);
    stopping.abort();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return stopping.signal;
}
