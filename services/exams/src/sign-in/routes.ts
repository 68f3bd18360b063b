import { InvigilError, ids } from '@invigil/protocol';
import type { App, Context } from '@invigil/shared';
import { z } from 'zod';
import { Provider, type ProviderSettings } from './oidc-provider.ts';
import { grant, type ProviderClaims, type RoleRule } from './role-rules.ts';

export interface SignInSettings extends ProviderSettings {
  rules: RoleRule[];
  idClaim: string;
  ttlMs: number;
}

const config = { access: 'public' } as const;
const bodyLimit = 64 * 1024;
const page = z.url({ protocol: /^https?$/ });
const random = z.string().regex(/^[\w-]{43}$/, 'must be as /v1/sign-in/start gave it');
const attempt = z.object({ state: random, nonce: random, verifier: random });
const room = ids.id
  .optional()
  .describe("Picks one of a student's rooms, or of a Proctor's who has more rooms than a token can hold.");
const signedIn = z.object({ token: z.string(), role: z.string(), expiresAt: z.number() });

/**
 * Adds the routes that exchange a provider's proof of identity for an Invigil token, which lasts through an exam. After
 * that nothing depends on the provider, and the pages never call another origin.
 */
export function addSignInRoutes(app: App, context: Context, settings: SignInSettings | undefined): void {
  const { tokens, clock, log } = context;
  const configured = settings && { ...settings, provider: new Provider(settings, context) };
  const required = (): SignInSettings & { provider: Provider } => {
    if (configured) return configured;
    throw new InvigilError('not_found', 'This server has no sign-in provider. Set INVIGIL_OIDC_ISSUER, or use a link.');
  };
  const admit = async (provided: ProviderClaims, wanted: string | undefined): Promise<z.infer<typeof signedIn>> => {
    const { ttlMs, ...mapping } = required();
    try {
      const claims = grant(mapping, provided, wanted);
      log.info({ sub: claims.sub, role: claims.role }, 'Signed in.');
      return { token: await tokens.sign(claims, ttlMs), role: claims.role, expiresAt: clock.now() + ttlMs };
    } catch (error) {
      log.info({ sub: provided.sub, claims: Object.keys(provided) }, 'A sign-in was refused by the rules.');
      throw error;
    }
  };

  app.route({
    method: 'GET',
    url: '/v1/sign-in',
    config,
    schema: {
      summary: 'The host that people sign in at, if there is one',
      description: 'Without a provider, the other sign-in routes answer 404.',
      response: { 200: z.object({ provider: z.string().optional() }) },
    },
    handler: () => ({ provider: settings && new URL(settings.issuer).host }),
  });

  app.route({
    method: 'POST',
    url: '/v1/sign-in/start',
    config,
    bodyLimit,
    schema: {
      summary: 'Begin a sign-in by authorization code with PKCE',
      description: 'Keep `attempt` secret, and send the browser to `url`.',
      body: z.object({ redirectUri: page }),
      response: { 200: z.object({ url: z.string(), attempt }) },
    },
    handler: ({ body }) => required().provider.start(body.redirectUri),
  });

  app.route({
    method: 'POST',
    url: '/v1/sign-in/finish',
    config,
    bodyLimit,
    schema: {
      summary: 'Get a token for the address that the provider sent the browser back to',
      description:
        'The answer is 401 if the code is not valid, 403 if the rules give no role or not that room, and 503 ' +
        'if the provider cannot be used.',
      body: z.object({ returnedTo: page.describe('The whole URL that the browser came back to.'), attempt, room }),
      response: { 200: signedIn },
    },
    handler: async ({ body }) =>
      admit(await required().provider.finish(new URL(body.returnedTo), body.attempt), body.room),
  });

  app.route({
    method: 'POST',
    url: '/v1/sign-in/exchange',
    config,
    bodyLimit,
    schema: {
      summary: "Exchange a provider's token for an Invigil token",
      description: 'It fails in the same ways as `/v1/sign-in/finish`.',
      body: z.object({ token: z.string().describe('A JWT that the provider has signed.'), room }),
      response: { 200: signedIn },
    },
    handler: async ({ body }) => admit(await required().provider.verify(body.token), body.room),
  });
}
