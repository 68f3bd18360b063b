import { useEffect, useState } from 'preact/hooks';

/** Renders the component again every `periodMs`, for content that changes with time. `task` runs before each render. */
export function useTick(periodMs: number, task?: () => void): void {
  const [, setCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => {
      task?.();
      setCount((count) => count + 1);
    }, periodMs);
    return () => clearInterval(timer);
  }, [periodMs]);
}
