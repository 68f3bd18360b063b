import type { Clock } from '@invigil/primitives';
import { InvigilError, messageOf } from '@invigil/protocol';
import type { Context, Log } from '@invigil/shared';
import { createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from 'jose';
import * as oidc from 'openid-client';
import type { ProviderClaims } from './role-rules.ts';

/** The timeout of each request to the provider. A sign-in makes up to four, and the console waits 20 s for it. */
const TIMEOUT_SECONDS = 4;
const DISCOVERY_LASTS_MS = 3_600_000;
/** A failed discovery is remembered this long, so that anonymous callers cannot flood a provider that is down. */
const FAILURE_LASTS_MS = 2000;
const MAX_UNDER_WAY = 500;
const CLOCK_TOLERANCE_SECONDS = 30;
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((kind) => [`${kind}256`, `${kind}384`, `${kind}512`])
  .concat('EdDSA', 'Ed25519');

export interface ProviderSettings {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
  scopes: string;
  audience: string | undefined;
}

/** These values tie a provider's answer to the tab that asked. The tab keeps them, so any edge can finish a sign-in. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

interface Discovered {
  client: oidc.Configuration;
  keys: JWTVerifyGetKey;
}

/** A client of an OpenID Connect provider. It does not contact the provider until somebody signs in. */
export class Provider {
  readonly #settings: ProviderSettings;
  readonly #clock: Clock;
  readonly #log: Log;
  #discovery: { result: Promise<Discovered>; until: number } | undefined;
  #underWay = 0;

  constructor(settings: ProviderSettings, { clock, log }: Pick<Context, 'clock' | 'log'>) {
    this.#settings = settings;
    this.#clock = clock;
    this.#log = log;
  }

  /** Returns the provider's URL to send a browser to. The provider sends the browser back to `redirectUri`. */
  start(redirectUri: string): Promise<{ url: string; attempt: Attempt }> {
    return this.#use(async ({ client }) => {
      const [state, nonce, verifier] = [oidc.randomState(), oidc.randomNonce(), oidc.randomPKCECodeVerifier()];
      const { href: url } = oidc.buildAuthorizationUrl(client, {
        redirect_uri: redirectUri,
        scope: this.#settings.scopes,
        state,
        nonce,
        code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
      });
      return { url, attempt: { state, nonce, verifier } };
    });
  }

  /** Returns the claims of the person who signed in, given the address that their browser came back to. */
  finish(returned: URL, { state, nonce, verifier }: Attempt): Promise<ProviderClaims> {
    return this.#use(async (discovered) => {
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const answer = await oidc.authorizationCodeGrant(discovered.client, returned, checks);
      const claims = await this.#verify(discovered, answer.id_token ?? '');
      return { ...(await this.#userInfo(discovered, answer.access_token, String(claims.sub))), ...claims };
    });
  }

  /** Returns the claims of a JWT, if the provider has signed it for Invigil. */
  verify(token: string): Promise<ProviderClaims> {
    return this.#use((discovered) => this.#verify(discovered, token));
  }

  async #verify({ client, keys }: Discovered, token: string): Promise<ProviderClaims> {
    const { clientId, audience = clientId } = this.#settings;
    const { payload } = await jwtVerify(token, keys, {
      issuer: client.serverMetadata().issuer,
      audience: [clientId, audience],
      algorithms: ALGORITHMS,
      requiredClaims: ['exp', 'sub'],
      currentDate: new Date(this.#clock.now()),
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    });
    return payload;
  }

  /**
   * Some providers list a person's groups only in UserInfo. Rules can only grant access, so it is safe to go on without
   * these claims if the request fails.
   */
  async #userInfo({ client }: Discovered, accessToken: string, sub: string): Promise<ProviderClaims> {
    if (!client.serverMetadata().userinfo_endpoint) return {};
    return oidc.fetchUserInfo(client, accessToken, sub).catch((error: unknown) => {
      this.#log.warn(`A sign-in goes by its ID token alone, because UserInfo failed: ${reasonOf(error)}.`);
      return {};
    });
  }

  async #use<T>(work: (discovered: Discovered) => Promise<T>): Promise<T> {
    if (this.#underWay >= MAX_UNDER_WAY)
      throw new InvigilError('unavailable', 'Too many people are signing in at once. Try again.');
    this.#underWay++;
    try {
      return await work(await this.#discover());
    } catch (error) {
      if (error instanceof InvigilError) throw error;
      if (!isRefusal(error)) throw this.#unreachable(error);
      throw new InvigilError('unauthorized', `The sign-in is not valid (${reasonOf(error)}). Sign in again.`);
    } finally {
      this.#underWay--;
    }
  }

  #discover(): Promise<Discovered> {
    if (this.#discovery && this.#clock.now() < this.#discovery.until) return this.#discovery.result;
    const discovery = {
      until: this.#clock.now() + DISCOVERY_LASTS_MS,
      result: discover(this.#settings).catch((error: unknown) => {
        discovery.until = this.#clock.now() + FAILURE_LASTS_MS;
        throw this.#unreachable(error);
      }),
    };
    this.#discovery = discovery;
    return discovery.result;
  }

  /** The libraries' errors hold the provider's answer, which can include tokens, so only their message is passed on. */
  #unreachable(error: unknown): InvigilError {
    const problem = `The sign-in provider ${this.#settings.issuer} cannot be used (${reasonOf(error)}).`;
    this.#log.warn(problem);
    return new InvigilError('unavailable', `${problem} Try again, or ask for a link.`);
  }
}

async function discover({ issuer, clientId, clientSecret }: ProviderSettings): Promise<Discovered> {
  const isPlain = new URL(issuer).protocol === 'http:';
  const authenticate: oidc.ClientAuth = (server, ...request) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const method = !clientSecret ? oidc.None : takesPost ? oidc.ClientSecretPost : oidc.ClientSecretBasic;
    return method(clientSecret)(server, ...request);
  };
  const options = { timeout: TIMEOUT_SECONDS, execute: isPlain ? [oidc.allowInsecureRequests] : [] };
  const client = await oidc.discovery(new URL(issuer), clientId, undefined, authenticate, options);
  const keysUrl = URL.parse(client.serverMetadata().jwks_uri ?? '');
  if (!keysUrl || (!isPlain && keysUrl.protocol !== 'https:')) throw new Error('it names no jwks_uri with https');
  return { client, keys: createRemoteJWKSet(keysUrl, { timeoutDuration: TIMEOUT_SECONDS * 1000 }) };
}

/** Tells an invalid code or token from a failure to reach the provider. */
function isRefusal(error: unknown): boolean {
  if (error instanceof errors.JOSEError) return !/^ERR_(JOSE_GENERIC|JWKS_TIMEOUT|JWKS_INVALID)$/.test(error.code);
  if (error instanceof oidc.ResponseBodyError) return error.error === 'invalid_grant';
  if (error instanceof oidc.ClientError) return /^OAUTH_(INVALID_RESPONSE|JWT_)/.test(error.code ?? '');
  return error instanceof oidc.AuthorizationResponseError;
}

function reasonOf(error: unknown): string {
  const isAnswer = error instanceof oidc.ResponseBodyError || error instanceof oidc.AuthorizationResponseError;
  if (isAnswer) return [error.error, error.error_description].filter(Boolean).join(': ').slice(0, 300);
  if (error instanceof oidc.WWWAuthenticateChallengeError) return "it refuses Invigil's credentials";
  // A parser's message quotes its input, which may be a token, so a SyntaxError is not passed on.
  const hasCause = error instanceof Error && error.cause instanceof Error && !(error.cause instanceof SyntaxError);
  return messageOf(hasCause ? error.cause : error);
}
