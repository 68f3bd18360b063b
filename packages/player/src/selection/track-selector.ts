import {
  type Collection,
  collectionsOf,
  defaultSelection,
  type Offer,
  Selection,
  selectionRefusal,
} from '@invigil/protocol';
import type { Choice } from '../buffering/loader.ts';

/** How a player's container is seen. */
export interface View {
  /** In the screen's own pixels. */
  width: number;
  isVisible: boolean;
}

/** A rendition may be stretched by this much before a larger one is worth its bytes. */
const MAX_STRETCH = 1.25;

/** Turns what is offered, what the application has asked for and how the player is seen into tracks to play. */
export class Chooser {
  collections: Collection[] = [];
  selected: string[] = [];
  choices: Choice[] = [];
  readonly #id: string;
  /** Only for a player that adapts to it. */
  #view: View | undefined;
  #selection: Selection;
  #offers: readonly Offer[] = [];
  #announced = '';
  #version = 0;
  #isStale = true;
  /** A selection is confirmed also if it changes nothing. */
  #mustConfirm = false;

  constructor(id: string, streams: readonly string[] | undefined) {
    this.#id = id;
    this.#selection = new Selection(streams);
  }

  /** Throws, and changes nothing, if the selection cannot be served. Until something is offered, any is waited for. */
  select(ids: readonly string[] | undefined): void {
    const refused = ids && this.#offers.length > 0 && selectionRefusal(ids, this.#offers);
    if (refused) throw refused;
    this.#selection = new Selection(ids);
    this.#isStale = this.#mustConfirm = true;
  }

  see(view: View): void {
    this.#view = view;
    this.#isStale = true;
  }

  /** Says which of `collections` and `selected` are to be announced, or nothing if there was nothing to decide. */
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
    const choices = offers.flatMap((offer) => (selected.includes(offer.stream.id) ? choicesOf(offer, selected) : []));
    // A picture whose stream has gone, and that nothing replaces, stays on screen.
    const isGone = ({ type, stream }: Choice): boolean =>
      type === 'video' && !offers.some((offer) => offer.stream.id === stream);
    this.choices = choices.some(({ type }) => type === 'video')
      ? choices
      : [...choices, ...this.choices.filter(isGone)];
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

/** Of a container: the tracks that were named, or else the first of each type. */
function choicesOf({ stream, tracks }: Offer, selected: readonly string[]): Choice[] {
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
