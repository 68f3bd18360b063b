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
const room = ids.id.optional();
const signedIn = z.object({ token: z.string(), role: z.string(), expiresAt: z.number() });

/**
 * Exchanges a provider's word for a token of Invigil's own, which lasts through an exam. Nothing else then depends on
 * the provider, and pages talk to no other origin.
 */
export function addSignInRoutes(app: App, context: Context, settings: SignInSettings | undefined): void {
  const { tokens, clock, log } = context;
  const configured = settings && { ...settings, provider: new Provider(settings, context) };
  const required = (): SignInSettings & { provider: Provider } => {
    if (configured) return configured;
    throw new InvigilError('not_found', 'This server has no sign-in provider. Set INVIGIL_OIDC_ISSUER, or use a link.');
  };
  const admit = async (said: ProviderClaims, wanted: string | undefined): Promise<z.infer<typeof signedIn>> => {
    const { ttlMs, ...mapping } = required();
    try {
      const claims = grant(mapping, said, wanted);
      log.info({ sub: claims.sub, role: claims.role }, 'Signed in.');
      return { token: await tokens.sign(claims, ttlMs), role: claims.role, expiresAt: clock.now() + ttlMs };
    } catch (error) {
      log.info({ sub: said.sub, claims: Object.keys(said) }, 'A sign-in was refused by the rules.');
      throw error;
    }
  };

  app.route({
    method: 'GET',
    url: '/v1/sign-in',
    config,
    schema: {
      summary: 'The host that people sign in at, if there is one',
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
      body: z.object({ returnedTo: page, attempt, room }),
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
      summary: "Get a token for one of the provider's",
      body: z.object({ token: z.string(), room }),
      response: { 200: signedIn },
    },
    handler: async ({ body }) => admit(await required().provider.verify(body.token), body.room),
  });
}
