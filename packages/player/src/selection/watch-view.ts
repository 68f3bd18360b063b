import type { Cancel } from '@invigil/primitives';

/** The size and visibility of a player's container. */
export interface View {
  /** The width is in device pixels. */
  width: number;
  isVisible: boolean;
}

/**
 * An element this close to the viewport counts as visible, so that it has a picture by the time it scrolls into sight.
 */
const MARGIN = '200px';

/** Reports an element's width and visibility, once soon after the call and then at each change. */
export function watchView(element: HTMLElement, report: (view: View) => void): Cancel {
  let isInSight: boolean | undefined;
  const update = (): void => {
    if (isInSight === undefined) return;
    report({ width: element.clientWidth * devicePixelRatio, isVisible: isInSight && !document.hidden });
  };
  const visibility = new IntersectionObserver(
    (entries) => {
      isInSight = entries.at(-1)?.isIntersecting;
      update();
    },
    { rootMargin: MARGIN },
  );
  const size = new ResizeObserver(update);
  visibility.observe(element);
  size.observe(element);
  document.addEventListener('visibilitychange', update);
  return () => {
    visibility.disconnect();
    size.disconnect();
    document.removeEventListener('visibilitychange', update);
  };
}
