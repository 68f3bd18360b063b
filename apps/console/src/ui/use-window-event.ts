import { useEffect, useRef } from 'preact/hooks';

/** Listens to an event of the window for as long as the component is shown and `listener` is defined. */
export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  listener: ((event: WindowEventMap[Name]) => void) | undefined,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(() => {
    const onEvent = (event: WindowEventMap[Name]): void => latest.current?.(event);
    if (listener) addEventListener(name, onEvent);
    return () => removeEventListener(name, onEvent);
  }, [name, listener === undefined]);
}
