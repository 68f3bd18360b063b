import {
  type Collection,
  collectionsOf,
  defaultSelection,
  type Offer,
  Selection,
  selectionRefusal,
} from '@invigil/protocol';
import type { SelectedTrack } from '../buffering/loader.ts';
import { frozen } from './frozen.ts';
import { fitToView } from './renditions.ts';
import type { View } from './watch-view.ts';

/**
 * Picks the tracks to play, from what the source offers, what the application has selected, and the container's size.
 */
export class TrackSelector {
  collections: Collection[] = [];
  selected: string[] = [];
  tracks: SelectedTrack[] = [];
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
    const resolved = this.#selection.resolve(offers);
    const selected = this.#view ? fitToView(resolved, offers, this.#view) : resolved;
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
    const tracks = offers.flatMap((offer) => (selected.includes(offer.stream.id) ? tracksOf(offer, selected) : []));
    // If a video stream has gone and no other replaces it, its track stays selected, so that its last picture stays up.
    const isGone = ({ type, stream }: SelectedTrack): boolean =>
      type === 'video' && !offers.some((offer) => offer.stream.id === stream);
    this.tracks = tracks.some(({ type }) => type === 'video') ? tracks : [...tracks, ...this.tracks.filter(isGone)];
    return { collections: isAnnounced, selected: isConfirmed };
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
