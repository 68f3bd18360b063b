import { readdirSync } from 'node:fs';
import { askRedis, lacksBrokers } from '@invigil/testing';
import { expect, it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

/**
 * These ids have a special meaning in a path, a URL, a subject, a key or an object. Some pairs would collide under a
 * careless encoding.
 */
const IDS = [
  ...['../../odd', '/odd', 'C:\\odd', 'NUL', '...', 'odd/a', 'odd%2Fa', '%', 'odd?a=1#b&c'],
  ...['*', '>', 'odd', 'odd.*', 'odd.>', 'odd ', 'ODD', 'odd:sessions', '{odd}', '__proto__'],
  ...['odd\u00e9', 'odde\u0301', '<odd>"\'', '😀'.repeat(128)],
];

it.skipIf(lacksBrokers)('rooms and Sentinels with awkward ids stay apart, and name no path or key', async (test) => {
  const stack = await ownStack(test, Stack.brokers());
  const node = await stack.add('serve');

  const seats = await Promise.all(
    IDS.map(async (id) => {
      const room = stack.room(id);
      const session = await room.sharing({}, { sub: id });
      const proctor = await room.joined({ sentinel: id });
      await session.play(0, 2);
      await Promise.all([session.seenBy(proctor), session.close()]);
      await room.expectRecorded(session);
      return { id, room, session, proctor };
    }),
  );

  for (const { id, room, session, proctor } of seats) {
    const { sessions } = await room.json(`?${new URLSearchParams({ sentinel: id })}`);
    const { sentinels } = await (await room.fetch(node, `/v1/rooms/${room.path}`)).json();
    expect([sessions, sentinels]).toMatchObject([[{ session: session.id, sentinel: id }], [{ sentinel: id }]]);
    expect(
      proctor.inbox.filter((each) => (each.room ?? id) !== id || (each.session ?? session.id) !== session.id),
    ).toEqual([]);
  }
  const paths = readdirSync(`${node.data}/rooms`, { recursive: true });
  expect(paths.filter((path) => !path.includes('/'))).toHaveLength(IDS.length);
  expect(paths.filter((path) => !/^[0-9a-f]{32}(\/[a-z0-9][a-z0-9.-]*)*$/.test(path) || /odd/.test(path))).toEqual([]);
  const keys = String(await askRedis(stack.redis.url, 'KEYS *')).match(/invigil:[^\r\n,]*/g);
  expect(keys.length).toBeGreaterThan(IDS.length);
  expect(keys.filter((key) => !/^[a-z0-9:-]+$/.test(key) || /odd/.test(key))).toEqual([]);
});
