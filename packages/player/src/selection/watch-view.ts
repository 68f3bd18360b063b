import type { Cancel } from '@invigil/primitives';
import type { View } from './track-selector.ts';

/** What is about to be scrolled into sight counts as seen, so that it has a picture by then. */
const MARGIN = '200px';

/** Reports an element's size and whether it can be seen, soon and at each change. */
export function watchView(element: HTMLElement, report: (view: View) => void): Cancel {
  let isInSight: boolean | undefined;
  const update = (): void => {
    if (isInSight === undefined) return;
    report({ width: element.clientWidth * devicePixelRatio, isVisible: isInSight && !document.hidden });
  };
  const sight = new IntersectionObserver(
    (entries) => {
      isInSight = entries.at(-1)?.isIntersecting;
      update();
    },
    { rootMargin: MARGIN },
  );
  const size = new ResizeObserver(update);
  sight.observe(element);
  size.observe(element);
  document.addEventListener('visibilitychange', update);
  return () => {
    sight.disconnect();
    size.disconnect();
    document.removeEventListener('visibilitychange', update);
  };
}
