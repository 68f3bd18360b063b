import { isDeepStrictEqual } from 'node:util';
import { InvigilError } from '@invigil/shared';
import { type Offer, trackIdsOf, typesOf } from './catalog.ts';

/** One stream of each type: `screen` before other video, and never an alternate. */
export function defaultSelection(offers: readonly Offer[]): Offer[] {
  const rank = (offer: Offer): string =>
    `${offer.info.stream === 'screen' ? 0 : typesOf(offer).includes('video') ? 1 : 2}${offer.info.stream}`;
  const chosen: Offer[] = [];
  for (const offer of offers.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))) {
    if (!offer.info.alternateOf && !chosen.some((other) => sharesType(other, offer))) chosen.push(offer);
  }
  return chosen;
}

/** Why these ids cannot be selected now, if they cannot. */
export function refusal(ids: readonly string[], offers: readonly Offer[]): InvigilError | undefined {
  const chosen: Offer[] = [];
  for (const id of ids) {
    const offer = offerOf(id, offers);
    if (!offer) {
      const known = offers.map(({ info }) => info.stream).join(', ') || 'none';
      return new InvigilError('unknown_stream', `There is no stream ${JSON.stringify(id)}. Pick from: ${known}.`);
    }
    const rival = chosen.find((other) => excludes(other, offer));
    if (rival) {
      const both = `${rival.info.stream} and ${offer.info.stream}`;
      return new InvigilError('exclusive_streams', `${both} are renditions of one stream. Select one of them.`);
    }
    chosen.push(offer);
  }
  return undefined;
}

/** What a Proctor has asked for, and what that comes to as streams come and go. */
export class Selection {
  /** Each id with the stream that it last meant. Nothing means the defaults. */
  readonly #wanted: Map<string, Offer | undefined> | undefined;

  constructor(ids?: readonly string[]) {
    this.#wanted = ids && new Map(ids.map((id) => [id, undefined]));
  }

  /**
   * The ids to send: each stream, followed by those of its tracks that were asked for. One that has gone is made up
   * for by a stream with its tags, or else by the default of its type, unless it is `expected` back.
   */
  resolve(offers: readonly Offer[], expected: readonly string[] = []): string[] {
    const defaults = defaultSelection(offers);
    if (!this.#wanted) return defaults.map(({ info }) => info.stream);

    const chosen: Offer[] = [];
    const ids = new Set<string>();
    const fits = (offer: Offer): boolean => !chosen.some((other) => excludes(other, offer));
    const gone: Offer[] = [];
    for (const [id, last] of this.#wanted) {
      const offer = offerOf(id, offers);
      if (!offer && last && !expected.includes(last.info.stream)) gone.push(last);
      if (!offer || !fits(offer)) continue;
      // A copy, so that a session that has ended is not kept alive from here.
      this.#wanted.set(id, { info: offer.info, tracks: offer.tracks });
      chosen.push(offer);
      ids.add(offer.info.stream).add(id);
    }
    for (const last of gone) {
      const hasItsTags = ({ info }: Offer): boolean =>
        Object.keys(info.tags ?? {}).length > 0 && isDeepStrictEqual(info.tags, last.info.tags);
      const heir = [...offers.filter(hasItsTags), ...defaults].find((offer) => sharesType(offer, last) && fits(offer));
      if (!heir) continue;
      chosen.push(heir);
      ids.add(heir.info.stream);
    }
    return [...ids];
  }
}

function offerOf(id: string, offers: readonly Offer[]): Offer | undefined {
  return offers.find((offer) => offer.info.stream === id || trackIdsOf(offer).includes(id));
}

function sharesType(a: Offer, b: Offer): boolean {
  return typesOf(a).some((type) => typesOf(b).includes(type));
}

function excludes({ info: a }: Offer, { info: b }: Offer): boolean {
  return a.stream !== b.stream && (a.alternateOf ?? a.stream) === (b.alternateOf ?? b.stream);
}
