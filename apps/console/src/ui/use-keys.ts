import { useWindowEvent } from './use-window-event.ts';

export type Keys = Record<string, () => void>;

/** These elements need the space bar, or the other keys, for themselves. */
const NEEDS_SPACE = 'input:not([type=range]), textarea, select, button';
const NEEDS_KEYS = 'input:not([type=range], [type=checkbox]), textarea, select';

/**
 * Binds keyboard shortcuts, which are ignored while the user types in a field. Shortcuts with `isModal` work only while
 * a dialog is open, and the others only while none is.
 */
export function useKeys(keys: Keys, isModal = false): void {
  useWindowEvent('keydown', (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, key)) return;
    if (event.target instanceof Element && event.target.matches(key === ' ' ? NEEDS_SPACE : NEEDS_KEYS)) return;
    if (isModal !== (document.querySelector('dialog[open]') !== null)) return;
    event.preventDefault();
    keys[key]?.();
  });
}
