import type * as Library from '@invigil/player';

/** The page has the built library under this name. */
declare const invigil: typeof Library;

type Display = Library.PlayerOptions['display'];

/** Each method opens a player of its own, and resolves with milliseconds. */
export interface PlayerTimers {
  join(display: Display): Promise<{ first: number; current: number }>;
  arrivals(display: Display, count: number): Promise<number[]>;
  seek(display: Display, target: number): Promise<number>;
}

interface Options {
  token: string;
  room: string;
  sentinel: string;
  frameMs: number;
}

/** Runs in the page, so it can use nothing else of this module. It resolves once the page is connected. */
export async function createPlayerTimers({ token, room, sentinel, frameMs }: Options): Promise<PlayerTimers> {
  const LIMIT_MS = 30_000;
  /** The time at which each fragment reached the page, by the fragment's start time. */
  const arrivedAt = new Map<number, number>();
  globalThis.WebSocket = class extends WebSocket {
    constructor(url: string | URL, protocols?: string | string[]) {
      super(url, protocols);
      this.addEventListener('message', ({ data, timeStamp }: MessageEvent<string | ArrayBuffer>) => {
        if (typeof data !== 'string') arrivedAt.set(Number(new DataView(data).getBigUint64(8)), timeStamp);
      });
    }
  };
  const client = new invigil.LiveClient({ url: location.origin, token });
  await new Promise((resolve) => client.on('connected', resolve));
  const container = document.createElement('div');
  container.style.width = '960px';
  document.body.replaceChildren(container);

  /** Resolves with the moment at which the player shows a picture whose time passes the test. */
  const picture = (player: Library.Player, isWanted: (time: number) => boolean): Promise<number> =>
    new Promise((resolve, reject) => {
      player.on('picture', ({ time }) => isWanted(time) && resolve(performance.now()));
      player.on('error', reject);
      setTimeout(() => reject(new Error('The picture did not come.')), LIMIT_MS);
    });
  /** A fragment is sent when it ends, so the newest one began at most two frames ago. */
  const currentPicture = (player: Library.Player, now = Date.now()): Promise<number> =>
    picture(player, (time) => time >= now - 2 * frameMs - 20);

  function withPlayer<Result>(
    options: Partial<Library.PlayerOptions>,
    use: (player: Library.Player) => Promise<Result>,
  ) {
    const player = new invigil.Player({
      source: new invigil.LiveSource(client, { room, sentinel }),
      container,
      ...options,
    });
    return use(player).finally(() => player.close());
  }

  return {
    join(display) {
      const began = performance.now();
      return withPlayer({ display }, async (player) => {
        const [first, current] = await Promise.all([picture(player, () => true), currentPicture(player)]);
        return { first: first - began, current: current - began };
      });
    },

    arrivals: (display, count) =>
      withPlayer({ display }, async (player) => {
        await currentPicture(player, Date.now() + 1000);
        const delays: number[] = [];
        const delayOf = (time: number): number => performance.now() - (arrivedAt.get(Math.round(time)) ?? Number.NaN);
        await picture(player, (time) => delays.push(delayOf(time)) >= count);
        if (delays.some(Number.isNaN)) throw new Error('A picture has a time that no fragment had.');
        return delays;
      }),

    seek: (display, target) =>
      withPlayer({ display, mode: 'timeshift' }, async (player) => {
        await currentPicture(player);
        const began = performance.now();
        player.seek(target);
        return (await picture(player, (time) => time > target - 1.5 * frameMs && time < target + LIMIT_MS)) - began;
      }),
  };
}
