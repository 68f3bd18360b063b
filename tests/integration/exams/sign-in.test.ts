import { readSettings } from '@invigil/cli/node';
import { lacks } from '@invigil/testing';
import { decodeJwt, generateKeyPair, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium, openPage } from '../../browser/support/browser.ts';
import { Client } from '../../support/clients.ts';
import { CLIENT_SECRET, logInAs, startProvider } from '../../support/provider.ts';
import { SECRET } from '../../support/room.ts';
import { ownStack, Stack } from '../../support/stack.ts';

let provider;
let stack;
let edge;
beforeAll(async () => {
  provider = await startProvider();
  stack = await Stack.single({ ...provider.env, INVIGIL_OIDC_AUDIENCE: 'api://invigil' });
  [edge] = stack.edges;
  provider.register(`${edge.url}/signed-in`);
});
afterAll(() => Promise.all([stack.stop(), provider.stop()]));

async function post(step, body, node = edge) {
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  return (await fetch(`${node.url}/v1/sign-in/${step}`, request)).json();
}

/** Signs in up to the last request, and returns the body for that request. */
async function visitProvider(account, node = edge) {
  const { url, attempt } = await post('start', { redirectUri: `${edge.url}/signed-in` }, node);
  return { attempt, returnedTo: await logInAs(account, url) };
}

const statusOf = async (path, token, node = edge) => (await fetch(`${node.url}${path}?token=${token}`)).status;
const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });

describe('by authorization code', () => {
  it('one edge finishes what another began, and the token opens the rooms that the rules give', async () => {
    const { token } = await post('finish', await visitProvider('teacher'), await stack.add('serve'));

    expect(decodeJwt(token)).toMatchObject({ role: 'proctor', sub: 'teacher', name: 'A Teacher', room: ['latin'] });
    expect([await statusOf('/v1/rooms/latin', token), await statusOf('/v1/rooms/greek', token)]).toEqual([200, 403]);
  });

  it('a client with a secret signs in with the right one, and the log tells of a wrong one', async () => {
    const signIn = async (secret) => {
      const node = await stack.add('serve', {
        INVIGIL_OIDC_CLIENT_ID: 'confidential',
        INVIGIL_OIDC_CLIENT_SECRET: secret,
      });
      return post('finish', await visitProvider('head', node), node);
    };

    expect(await signIn(CLIENT_SECRET)).toMatchObject({ role: 'admin' });
    expect(await signIn('mistyped')).toEqual(refusal('unavailable', /invalid_client/));
    expect(stack.log.lines.join()).toContain('invalid_client');
  });

  it.each([
    ['state', /state/],
    ['nonce', /nonce/],
    ['verifier', /invalid_grant/],
  ])("a code is of no use with another attempt's %s", async (field, message) => {
    const [{ attempt, returnedTo }, other] = [await visitProvider('head'), await visitProvider('cook')];

    const answer = await post('finish', { returnedTo, attempt: { ...attempt, [field]: other.attempt[field] } });

    expect(answer).toEqual(refusal('unauthorized', message));
  });

  it('a code works once, and neither it nor a token reaches the log', async () => {
    const body = await visitProvider('head');

    const { token } = await post('finish', body);

    expect(await post('finish', body)).toEqual(refusal('unauthorized', /invalid_grant/));
    for (const secret of [token, body.attempt.verifier, new URL(body.returnedTo).searchParams.get('code'), 'eyJ'])
      expect(stack.log.lines.join()).not.toContain(secret);
  });

  it.each([
    ['no rule names', 'cook', refusal('forbidden', /no role/)],
    ['the provider turns away', 'stranger', refusal('unauthorized', /access_denied/)],
  ])('someone whom %s gets no token', async (_, account, expected) => {
    expect(await post('finish', await visitProvider(account))).toEqual(expected);
  });
});

describe("by exchanging a provider's token", () => {
  it.each(['invigil', 'api://invigil'])('one for the audience %s is taken', async (aud) => {
    const { token } = await post('exchange', { token: await provider.sign({ aud }) });

    expect(await statusOf('/v1/rooms/latin', token)).toBe(200);
  });

  it.each([
    ['is for another audience', () => provider.sign({ aud: 'library' }), /"aud"/],
    ['is from another issuer', () => provider.sign({ iss: `${provider.issuer}/other` }), /"iss"/],
    ['has expired', () => provider.sign({ exp: 1 }), /"exp"/],
    ['never expires', () => provider.sign({ exp: undefined }), /"exp"/],
    [
      'is signed with another key',
      async () => provider.sign({}, (await generateKeyPair('RS256')).privateKey),
      /signature/,
    ],
    ["is signed with Invigil's secret", () => provider.sign({}, Buffer.from(SECRET), 'HS256'), /"alg"/],
    ['is not signed', async () => new UnsecuredJWT(decodeJwt(await provider.sign())).encode(), /"alg"/],
    ['is no JWT', () => 'opaque', /Invalid/],
  ])('one that %s is refused', async (_, make, message) => {
    expect(await post('exchange', { token: await make() })).toEqual(refusal('unauthorized', message));
  });

  it("a provider's token opens nothing by itself", async () => {
    expect(await statusOf('/v1/rooms', await provider.sign({ role: 'admin' }))).toBe(401);
  });
});

it("a sign-in outlasts the provider's token and an outage, after which signing in works again", async (test) => {
  const { token } = await post('finish', await visitProvider('teacher'));
  await provider.stop();
  const later = await ownStack(test, Stack.single(provider.env));
  const [node] = later.edges;

  const refused = await post('exchange', { token: await provider.sign() }, node);
  later.clock.advance(600_000);
  await (await Client.connect(`${node.url}/v1/live`, token)).wait('welcome');
  await provider.resume();

  expect(refused).toEqual(refusal('unavailable', /provider .* cannot be used/));
  const exp = Math.floor(later.clock.now() / 1000) + 300;
  expect(await post('exchange', { token: await provider.sign({ exp }) }, node)).toMatchObject({ role: 'proctor' });
});

it.each([
  [{ INVIGIL_OIDC_ISSUER: 'http://login.school.example' }, /^INVIGIL_OIDC_ISSUER must be like https/],
  [{ INVIGIL_OIDC_RULES: '[{\nwhen}]' }, /^INVIGIL_OIDC_RULES must be JSON.*$/],
  [{ INVIGIL_OIDC_RULES: '[{"when": {"a": 1}, "role": "root"}]' }, /^INVIGIL_OIDC_RULES 0.role: must be admin/],
  [{ INVIGIL_TRUSTED_PROXIES: 'caddy' }, /^INVIGIL_TRUSTED_PROXIES must list addresses/],
  [{ INVIGIL_SECOND_SECRET: 'short' }, /^INVIGIL_SECOND_SECRET must have at least 32 bytes/],
])('the setting %j is refused in one line', (env, message) => {
  expect(() => readSettings({}, env)).toThrow(message);
});

it('a server does not start with a provider and no rules', async () => {
  await expect(stack.add('serve', { INVIGIL_OIDC_RULES: '' })).rejects.toThrow(/INVIGIL_OIDC_RULES is not set/);
});

describe.skipIf(lacks('chromium'))('in the console', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function signIn(test, path, account) {
    const page = await openPage(browser, edge.url + path);
    test.onTestFinished(() => page.close());
    await page.getByRole('button', { name: /Continue to 127.0.0.1/ }).click();
    await page.getByLabel('Account').fill(account);
    await page.getByLabel('Account').press('Enter');
    return page;
  }

  it('an admin comes back signed in, with nothing left in the address bar', async (test) => {
    const page = await signIn(test, '/', 'head');

    await page.getByRole('heading', { name: 'New exam' }).waitFor();

    expect([page.url(), page.problems]).toEqual([`${edge.url}/`, []]);
    await page.goto(`${edge.url}/signed-in?code=planted&state=planted`);
    expect(await page.getByRole('alert').textContent()).toMatch(/not begun in this tab/);
  });

  it("a student who opens a room's link is led to sharing in that room", async (test) => {
    const page = await signIn(test, '/rooms/greek', 'student');

    await page.waitForURL(`${edge.url}/share`);

    const token = await page.evaluate(() => sessionStorage.getItem('invigil.share.token'));
    expect(decodeJwt(token)).toMatchObject({ role: 'sentinel', sub: 'student', room: 'greek' });
  });
});
