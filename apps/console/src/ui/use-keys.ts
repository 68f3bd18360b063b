import { useEffect, useRef } from 'preact/hooks';

export type Keys = Record<string, () => void>;

/** Acts on single keys, unless they are typed into a field. In a dialog only `isModal` ones work. */
export function useKeys(keys: Keys, isModal = false): void {
  const latest = useRef(keys);
  latest.current = keys;
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
      const isTaken =
        key === ' '
          ? 'input:not([type=range]), textarea, select, button'
          : 'input:not([type=range], [type=checkbox]), textarea, select';
      if (
        event.ctrlKey ||
        event.metaKey ||
        event.altKey ||
        (event.target instanceof Element && event.target.matches(isTaken))
      )
        return;
      if (!Object.hasOwn(latest.current, key) || isModal !== (document.querySelector('dialog[open]') !== null)) return;
      event.preventDefault();
      latest.current[key]?.();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [isModal]);
}
