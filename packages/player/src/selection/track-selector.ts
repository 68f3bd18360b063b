import {
  type Collection,
  collectionsOf,
  defaultSelection,
  type Offer,
  Selection,
  selectionRefusal,
} from '@invigil/protocol';
import type { SelectedTrack } from '../buffering/loader.ts';

/** The size and visibility of a player's container. */
export interface View {
  /** The width is in device pixels. */
  width: number;
  isVisible: boolean;
}

/** A rendition may be stretched by this much before a larger one is worth its bytes. */
const MAX_STRETCH = 1.25;

/**
 * Picks the tracks to play, from what the source offers, what the application has selected, and the container's size.
 */
export class TrackSelector {
  collections: Collection[] = [];
  selected: string[] = [];
  selectedTracks: SelectedTrack[] = [];
  readonly #id: string;
  /** The view is set only for an adaptive player. */
  #view: View | undefined;
  #selection: Selection;
  #offers: readonly Offer[] = [];
  #announced = '';
  #version = 0;
  #isStale = true;
  /** Every call of `select` is answered by a `selected` event, even if the selection stays the same. */
  #mustConfirm = false;

  constructor(id: string, streams: readonly string[] | undefined) {
    this.#id = id;
    this.#selection = new Selection(streams);
  }

  /**
   * Throws, and changes nothing, if the selection cannot be served. Until the source offers streams, any ids are
   * accepted.
   */
  select(ids: readonly string[] | undefined): void {
    const refused = ids && this.#offers.length > 0 && selectionRefusal(ids, this.#offers);
    if (refused) throw refused;
    this.#selection = new Selection(ids);
    this.#isStale = this.#mustConfirm = true;
  }

  setView(view: View): void {
    this.#view = view;
    this.#isStale = true;
  }

  /** Resolves the selection against the offers. Returns which events are due, or `undefined` if nothing has changed. */
  update(offers: readonly Offer[]): { collections: boolean; selected: boolean } | undefined {
    const isSame = offers.length === this.#offers.length && offers.every((offer, at) => offer === this.#offers[at]);
    if (isSame && !this.#isStale) return undefined;
    this.#offers = offers;
    const collections = collectionsOf(this.#id, offers, defaultSelection(offers));
    const selected = this.#fit(this.#selection.resolve(offers));
    const announced = JSON.stringify(collections);
    const isAnnounced = announced !== this.#announced && (offers.length > 0 || this.#version > 0);
    if (isAnnounced) {
      const version = ++this.#version;
      this.collections = collections.map((each) => frozen({ ...structuredClone(each), version }));
      this.#announced = announced;
    }
    const isConfirmed = selected.join() !== this.selected.join() || (this.#mustConfirm && this.collections.length > 0);
    this.#isStale = this.#mustConfirm = false;
    this.selected = selected;
    const selectedTracks = offers.flatMap((offer) =>
      selected.includes(offer.stream.id) ? tracksOf(offer, selected) : [],
    );
    // If a video stream has gone and no other replaces it, its track stays selected, so that its last picture stays up.
    const isGone = ({ type, stream }: SelectedTrack): boolean =>
      type === 'video' && !offers.some((offer) => offer.stream.id === stream);
    this.selectedTracks = selectedTracks.some(({ type }) => type === 'video')
      ? selectedTracks
      : [...selectedTracks, ...this.selectedTracks.filter(isGone)];
    return { collections: isAnnounced, selected: isConfirmed };
  }

  #fit(ids: string[]): string[] {
    const view = this.#view;
    if (!view) return ids;
    if (!view.isVisible) return [];
    return ids.map((id) => {
      const asked = this.#offers.find(({ stream }) => stream.id === id)?.stream;
      const renditions = this.#offers
        .map(({ stream }) => stream)
        .filter(
          (each) =>
            each.type === 'video' &&
            asked?.type === 'video' &&
            (each.alternateOf ?? each.id) === (asked.alternateOf ?? id),
        )
        .sort((a, b) => (a.caps.width ?? 0) - (b.caps.width ?? 0));
      return (
        (renditions.find(({ caps }) => (caps.width ?? 0) * MAX_STRETCH >= view.width) ?? renditions.at(-1))?.id ?? id
      );
    });
  }
}

/**
 * Returns the tracks to play of one stream. For a container these are the named tracks, or else the first of each type.
 */
function tracksOf({ stream, tracks }: Offer, selected: readonly string[]): SelectedTrack[] {
  const named = tracks.filter(({ id }) => selected.includes(id));
  const firsts = tracks.filter((track) => track === tracks.find(({ type }) => type === track.type));
  return (tracks.length === 0 ? [stream] : named.length > 0 ? named : firsts).flatMap(({ id, type }) =>
    type === 'video' || type === 'audio' ? [{ id, type, stream: stream.id }] : [],
  );
}

export function frozen<T extends object>(value: T): T {
  for (const part of Object.values(value)) if (part && typeof part === 'object') frozen(part);
  return Object.freeze(value);
}
