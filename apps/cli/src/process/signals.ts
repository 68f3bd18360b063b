/** One Ctrl+C can arrive twice, from the terminal and through npm. Signals this close together count as one. */
const REPEAT_MS = 500;

/** Returns a signal that SIGINT, SIGTERM or a closed terminal aborts. A second SIGINT or SIGTERM ends the process. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  let firstAt: number | undefined;
  const onSignal = (): void => {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > REPEAT_MS) process.exit(1);
    stopping.abort();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  // A closed terminal sends SIGHUP more than once, and nobody is there to be impatient.
  process.on('SIGHUP', () => stopping.abort());
  return stopping.signal;
}
