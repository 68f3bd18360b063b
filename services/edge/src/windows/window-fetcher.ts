import { type Context, type Fragment, Outage, type SessionInfo } from '@invigil/shared';
import pLimit from 'p-limit';

/** With pages of 4 MiB, this many stay well below the 64 MiB that NATS lets a subscriber fall behind. */
const FETCHES_AT_ONCE = 8;
const TRIES = 3;

/** The part of a window to fetch. */
export interface Wanted {
  from: number;
  /** Whether to leave out what precedes the newest join fragment. */
  skipsToJoin: boolean;
}

/** Fetches windows from ingests, a few at a time. */
export class WindowFetcher {
  readonly #context: Context;
  readonly #outage: Outage;
  readonly #limit = pLimit(FETCHES_AT_ONCE);

  constructor(context: Context) {
    this.#context = context;
    this.#outage = new Outage(context, 'fetch a window from an ingest');
  }

  /**
   * Asks the session's `owner`, and also the `others`, which may hold what it sent before it moved. Those may be dead,
   * so they get one try.
   */
  async fetch(info: SessionInfo, wanted: Wanted, owner: string, others: string[]): Promise<Fragment[]> {
    const running = this.#context.bus.ingests.ids();
    const fetches = [
      this.#from(owner, info, wanted, TRIES),
      ...others.filter((other) => running.includes(other)).map((other) => this.#from(other, info, wanted, 1)),
    ];
    return (await Promise.all(fetches)).flat();
  }

  async #from(ingest: string, info: SessionInfo, { from, skipsToJoin }: Wanted, tries: number): Promise<Fragment[]> {
    const { bus, limits } = this.#context;
    const fetched: Fragment[] = [];
    let bytes = 0;
    for (let triesLeft = tries; triesLeft > 0 && bytes <= 2 * limits.maxWindowBytes; ) {
      try {
        const next = (fetched.at(-1)?.sequence ?? from - 1) + 1;
        const page = await this.#limit(() =>
          bus.ingests.at(ingest).window(info.room, info.sentinel, info.session, next, skipsToJoin && next === from),
        );
        for (const fragment of page.fragments) {
          fetched.push(fragment);
          bytes += fragment.frame.length;
        }
        this.#outage.ended();
        if (!page.hasMore) break;
      } catch (error) {
        this.#outage.failed(error);
        triesLeft = bus.ingests.ids().includes(ingest) ? triesLeft - 1 : 0;
      }
    }
    return fetched;
  }
}
