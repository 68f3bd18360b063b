import { range } from '@invigil/testing';
import { expect, it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

const SCHOOL = '192.0.2.1';
const HOME = '198.51.100.1';

/** Starts an edge that allows two codes a minute, and creates an exam from the address `teacher`. */
async function setUp(test, env, teacher = HOME) {
  const stack = await ownStack(test, Stack.single({ INVIGIL_GUESSES_PER_MINUTE: '2', ...env }));
  const token = await stack.room().token('admin');
  const ask = (from, path, body, more = {}) =>
    fetch(stack.edges[0].url + path, {
      headers: { 'x-forwarded-for': from, 'content-type': 'application/json', ...more },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
  const { code } = await (
    await ask(teacher, '/v1/exams', { title: 'Latin' }, { authorization: `Bearer ${token}` })
  ).json();
  const join = (from, typed, body) => ask(from, `/v1/join/${encodeURIComponent(typed)}`, body);
  const statuses = async (tries) => (await Promise.all(tries)).map(({ status }) => status).sort();
  const guess = (from) => statuses(range(0, 4).map((index) => join(from(index), `CCCC-CCC${index}`)));
  return { stack, code, join, statuses, guess };
}

const behindProxy = { INVIGIL_TRUSTED_PROXIES: 'loopback, 10.0.0.0/8' };
const student = (index) => ({ name: `Student ${index}`, key: `${index}`.padStart(32, 'k') });

it('an address that has guessed too much is told nothing even of the right code, until it has waited', async (test) => {
  const { stack, code, join, guess } = await setUp(test, behindProxy);

  expect(await guess(() => SCHOOL)).toEqual([404, 404, 429, 429]);
  const refused = await join(SCHOOL, code, student(0));

  expect([refused.status, await refused.json()]).toMatchObject([429, { code: 'rate_limited' }]);
  expect((await join('192.0.2.2', code)).status).toBe(200);
  stack.clock.advance(Number(refused.headers.get('retry-after')) * 1000);
  expect((await join(SCHOOL, code)).status).toBe(200);
});

it('a class joins at once from one address, and a guesser among them keeps no latecomer out', async (test) => {
  const { stack, code, join, statuses, guess } = await setUp(test, behindProxy);

  const seated = await statuses(range(0, 30).map((index) => join(SCHOOL, code, student(index))));
  stack.clock.advance(61_000);

  expect(seated).toEqual(range(0, 30).map(() => 200));
  expect(await guess(() => SCHOOL)).toEqual([404, 404, 429, 429]);
  expect((await join(SCHOOL, code.toLowerCase().replace('-', ' '), student(30))).status).toBe(200);
});

it("a guesser who comes before the class does not keep it from its teacher's code", async (test) => {
  const { code, join, guess } = await setUp(test, behindProxy, SCHOOL);

  expect(await guess(() => SCHOOL)).toContain(429);
  expect((await join(SCHOOL, code, student(0))).status).toBe(200);
});

it.for([
  ['no proxy is trusted', {}, (index) => `203.0.113.${index}`],
  ['it comes through trusted proxies', behindProxy, (index) => `203.0.113.${index}, ${SCHOOL}, 10.0.0.${index}`],
])('an address that a client claims for itself does not count when %s', async ([, env, from], test) => {
  const { guess } = await setUp(test, env);

  expect(await guess(from)).toEqual([404, 404, 429, 429]);
});
