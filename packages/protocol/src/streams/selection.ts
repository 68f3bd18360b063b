import { InvigilError } from '../errors.ts';
import type { Offer } from './catalog.ts';
import type { Stream, StreamType } from './stream.ts';

/** Picks one stream of each type. It prefers `screen` to other video, and never picks an alternate. */
export function defaultSelection(offers: readonly Offer[]): Offer[] {
  const rank = (offer: Offer): string =>
    `${offer.stream.id === 'screen' ? 0 : typesOf(offer).includes('video') ? 1 : 2}${offer.stream.id}`;
  const chosen: Offer[] = [];
  for (const offer of offers.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))) {
    if (!offer.stream.alternateOf && !chosen.some((other) => sharesType(other, offer))) chosen.push(offer);
  }
  return chosen;
}

/** Returns the reason why these streams cannot be selected now, or undefined if they can. */
export function selectionRefusal(ids: readonly string[], offers: readonly Offer[]): InvigilError | undefined {
  const chosen: Offer[] = [];
  for (const id of ids) {
    const offer = offerOf(id, offers);
    if (!offer) {
      const known = offers.map(({ stream }) => stream.id).join(', ') || 'none';
      return new InvigilError('unknown_stream', `There is no stream ${JSON.stringify(id)}. Pick from: ${known}.`);
    }
    const conflicting = chosen.find((other) => excludes(other, offer));
    if (conflicting) {
      const both = `${conflicting.stream.id} and ${offer.stream.id}`;
      return new InvigilError('exclusive_streams', `${both} are renditions of one stream. Select one of them.`);
    }
    chosen.push(offer);
  }
  return undefined;
}

/** Remembers which streams a Proctor asked for, and works out which to send as streams open and close. */
export class Selection {
  /** Maps each requested id to the stream that it last matched. Without a map, the defaults are selected. */
  readonly #wanted: Map<string, Offer | undefined> | undefined;

  constructor(ids?: readonly string[]) {
    this.#wanted = ids && new Map(ids.map((id) => [id, undefined]));
  }

  /**
   * Returns the ids to send: each stream, followed by those of its tracks that were asked for. A stream that has closed
   * is replaced by one with the same tags, or else by the default of its type. A stream in `expected` is about to
   * return, so it is not replaced.
   */
  resolve(offers: readonly Offer[], expected: readonly string[] = []): string[] {
    const defaults = defaultSelection(offers);
    if (!this.#wanted) return defaults.map(({ stream }) => stream.id);

    const chosen: Offer[] = [];
    const ids = new Set<string>();
    const fits = (offer: Offer): boolean => !chosen.some((other) => excludes(other, offer));
    const gone: Offer[] = [];
    for (const [id, last] of this.#wanted) {
      const offer = offerOf(id, offers);
      if (!offer && last && !expected.includes(last.stream.id)) gone.push(last);
      if (!offer || !fits(offer)) continue;
      this.#wanted.set(id, offer);
      chosen.push(offer);
      ids.add(offer.stream.id).add(id);
    }
    for (const last of gone) {
      const hasItsTags = ({ stream }: Offer): boolean =>
        tagsOf(stream) !== '[]' && tagsOf(stream) === tagsOf(last.stream);
      const replacement = [...offers.filter(hasItsTags), ...defaults].find(
        (offer) => sharesType(offer, last) && fits(offer),
      );
      if (!replacement) continue;
      chosen.push(replacement);
      ids.add(replacement.stream.id);
    }
    return [...ids];
  }
}

function offerOf(id: string, offers: readonly Offer[]): Offer | undefined {
  return offers.find((offer) => offer.stream.id === id || offer.tracks.some((track) => track.id === id));
}

function sharesType(a: Offer, b: Offer): boolean {
  return typesOf(a).some((type) => typesOf(b).includes(type));
}

function typesOf({ stream, tracks }: Offer): StreamType[] {
  return tracks.length > 0 ? tracks.map((track) => track.type) : [stream.type];
}

function tagsOf({ tags }: Stream): string {
  return JSON.stringify(Object.entries(tags).sort());
}

function excludes({ stream: a }: Offer, { stream: b }: Offer): boolean {
  return a.id !== b.id && (a.alternateOf ?? a.id) === (b.alternateOf ?? b.id);
}
