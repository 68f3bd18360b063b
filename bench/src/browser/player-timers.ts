/** Runs in the page, and resolves when it is connected. Each of `timers` opens a player of its own. */
export async function installTimers({ token, room, sentinel, frameMs }) {
  const { LiveClient, LiveSource, Player } = globalThis.invigil;
  const LIMIT_MS = 30_000;
  /** When each fragment reached the page, by its start time. */
  const arrivedAt = new Map();
  globalThis.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', ({ data, timeStamp }) => {
        if (typeof data !== 'string') arrivedAt.set(Number(new DataView(data).getBigUint64(8)), timeStamp);
      });
    }
  };
  const client = new LiveClient({ url: location.origin, token });
  await new Promise((resolve) => client.on('connected', resolve));
  const container = document.createElement('div');
  container.style.width = '960px';
  document.body.replaceChildren(container);

  /** Resolves with the moment at which a picture is shown whose time passes the test. */
  const picture = (player, isWanted) =>
    new Promise((resolve, reject) => {
      player.on('picture', ({ time }) => isWanted(time) && resolve(performance.now()));
      player.on('error', reject);
      setTimeout(() => reject(new Error('The picture did not come.')), LIMIT_MS);
    });
  /** A fragment is sent when it ends, so the newest began at most two frames ago. */
  const currentPicture = (player, now = Date.now()) => picture(player, (time) => time >= now - 2 * frameMs - 20);

  async function withPlayer(options, use) {
    const player = new Player({ source: new LiveSource(client, { room, sentinel }), container, ...options });
    return use(player).finally(() => player.close());
  }

  globalThis.timers = {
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
        const delays = [];
        await picture(player, (time) => delays.push(performance.now() - arrivedAt.get(Math.round(time))) >= count);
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
