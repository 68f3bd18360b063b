import { useEffect, useState } from 'preact/hooks';

/** Renders again this often, for what changes with time alone. */
export function useTick(periodMs: number): void {
  const [, setCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setCount((count) => count + 1), periodMs);
    return () => clearInterval(timer);
  }, [periodMs]);
}
