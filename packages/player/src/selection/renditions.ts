import type { Offer } from '@invigil/protocol';
import type { View } from './watch-view.ts';

/** A rendition may be stretched by this much before a larger one is worth its bytes. */
const MAX_STRETCH = 1.25;

/** Replaces each selected video by its smallest rendition that is wide enough. Out of sight, nothing is selected. */
export function fitToView(ids: readonly string[], offers: readonly Offer[], view: View): string[] {
  if (!view.isVisible) return [];
  const videos = offers.map(({ stream }) => stream).filter(({ type }) => type === 'video');
  return ids.map((id) => {
    const asked = videos.find((each) => each.id === id);
    const renditions = videos
      .filter((each) => asked && (each.alternateOf ?? each.id) === (asked.alternateOf ?? id))
      .sort((a, b) => (a.caps.width ?? 0) - (b.caps.width ?? 0));
    return (
      (renditions.find(({ caps }) => (caps.width ?? 0) * MAX_STRETCH >= view.width) ?? renditions.at(-1))?.id ?? id
    );
  });
}
