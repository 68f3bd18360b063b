// Runs a real OpenID Connect provider on loopback. Its login page asks only for an account's name.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import Provider from 'oidc-provider';

export const CLIENT_SECRET = 'what the provider knows Invigil by';

const ACCOUNTS = {
  head: { name: 'The Head', groups: ['exam-office'] },
  teacher: { name: 'A Teacher', groups: ['staff', 'exam:latin'] },
  student: { name: 'A Student', groups: ['students', 'exam:latin', 'exam:greek'] },
  cook: { name: 'The Cook', groups: ['kitchen'] },
};
const RULES = [
  { when: { groups: 'exam-office' }, role: 'admin' },
  { when: { groups: 'staff' }, role: 'proctor', roomsFrom: { claim: 'groups', prefix: 'exam:' } },
  { when: { groups: 'students' }, role: 'sentinel', roomsFrom: { claim: 'groups', prefix: 'exam:' } },
];

/** The provider listens at once, so that its address is known, but answers only after `register` is given Invigil's. */
export async function startProvider() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const issuer = `http://127.0.0.1:${port}`;
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const key = { ...(await exportJWK(privateKey)), kid: 'first' };
  return {
    issuer,
    env: {
      INVIGIL_OIDC_ISSUER: issuer,
      INVIGIL_OIDC_CLIENT_ID: 'invigil',
      INVIGIL_OIDC_RULES: JSON.stringify(RULES),
    },
    register(redirectUri) {
      const provider = new Provider(issuer, configuration(redirectUri, key));
      const answer = provider.callback();
      server.on('request', (request, response) =>
        request.url.startsWith('/interaction/') ? logIn(provider, request, response) : answer(request, response),
      );
    },
    /** Signs a token as the provider would, with the claims in `changes` replaced. */
    sign(changes = {}, signingKey = privateKey, alg = 'RS256') {
      const exp = Math.floor(Date.now() / 1000) + 300;
      const claims = { iss: issuer, aud: 'invigil', sub: 'teacher', exp, ...ACCOUNTS.teacher, ...changes };
      return new SignJWT(claims).setProtectedHeader({ alg, kid: key.kid }).sign(signingKey);
    },
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
}

function configuration(redirectUri, key) {
  return {
    clients: [
      { client_id: 'invigil', redirect_uris: [redirectUri], token_endpoint_auth_method: 'none' },
      { client_id: 'confidential', redirect_uris: [redirectUri], client_secret: CLIENT_SECRET },
    ],
    jwks: { keys: [key] },
    cookies: { keys: ['only for tests'] },
    claims: { openid: ['sub'], profile: ['name', 'groups'], email: ['email'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    clientBasedCORS: () => false,
    ttl: { AccessToken: 300, IdToken: 300, Interaction: 300, Session: 300, Grant: 300 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...ACCOUNTS[sub] }) }),
  };
}

async function logIn(provider, request, response) {
  if (request.method === 'GET') {
    response.setHeader('content-type', 'text/html');
    return response.end('<form method="post"><input name="account" aria-label="Account"></form>');
  }
  const accountId = new URLSearchParams(await text(request)).get('account');
  if (!ACCOUNTS[accountId]) return provider.interactionFinished(request, response, { error: 'access_denied' });
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

/** Does what a browser would at the provider, and returns the address that it is sent back to. */
export async function logInAs(account, authorizationUrl) {
  const cookies = new Map();
  const follow = async (url, init) => {
    const response = await fetch(url, {
      ...init,
      redirect: 'manual',
      headers: { cookie: [...cookies.values()].join('; ') },
    });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    return new URL(response.headers.get('location'), url).href;
  };
  return follow(await follow(await follow(authorizationUrl), { method: 'POST', body: `account=${account}` }));
}
