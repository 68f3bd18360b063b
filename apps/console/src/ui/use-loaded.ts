import { messageOf } from '@invigil/protocol';
import { useEffect, useState } from 'preact/hooks';

const RETRY_MS = 3000;

/** Returns the latest result of `load`, which runs again when a key changes, after a failure, and every `refreshMs`. */
export function useLoaded<T>(
  load: () => Promise<T>,
  keys: readonly unknown[],
  refreshMs?: number,
): { value?: T; problem?: string } {
  const [state, setState] = useState<{ value?: T; problem?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const attempt = async (): Promise<void> => {
      const outcome = await load().then(
        (value) => ({ value, problem: undefined }),
        (error: unknown) => ({ problem: messageOf(error) }),
      );
      if (!isCurrent) return;
      setState((before) => ({ ...before, ...outcome }));
      const delayMs = outcome.problem ? RETRY_MS : refreshMs;
      if (delayMs) timer = setTimeout(attempt, delayMs);
    };
    void attempt();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [...keys, refreshMs]);
  return state;
}
