// Defines every setting with its variable, its flag and its rule. docs/reference/settings.md is generated from here.

import { roleRules } from '@invigil/exams';
import { MIB } from '@invigil/primitives';
import { ids, type Limits, messageOf } from '@invigil/protocol';
import { DEFAULT_SHARD_QUEUE_BYTES, MIN_SECRET_BYTES, parseWatchedPrimary } from '@invigil/shared';
import { z } from 'zod';
import { LIMIT_SETTINGS } from './limits.ts';

export const DEMO_STUDENTS = 12;

export interface Setting {
  variable: string;
  flag?: string;
  /** One line for `--help`. */
  help: string;
  /** Sentences that docs/reference/settings.md adds to `help`. */
  details?: string;
  fallback?: string;
  schema: z.ZodType;
}

function number(min: number, max: number): z.ZodType<number> {
  const rule = `must be a number from ${min} to ${max}`;
  return z.coerce.number(rule).min(min, rule).max(max, rule);
}

export function wholeNumber(min: number, max: number): z.ZodType<number> {
  return number(min, max).refine(Number.isInteger, 'must be a whole number');
}

function isUrl(text: string, ...protocols: string[]): boolean {
  const url = URL.parse(text.trim());
  return url !== null && protocols.includes(url.protocol) && url.hostname !== '';
}

/** Whoever can alter a provider's answers can sign in as anyone, so plain HTTP must not leave the machine. */
function isIssuer(text: string): boolean {
  return (
    isUrl(text, 'https:') || (isUrl(text, 'http:') && /^(localhost|127(\.\d+){3}|\[::1])$/.test(new URL(text).hostname))
  );
}

function isProxy(text: string): boolean {
  const range = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6(), z.enum(['loopback', 'linklocal', 'uniquelocal'])]);
  return range.safeParse(text).success && !text.endsWith('/0');
}

const json = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch (error) {
    context.addIssue(`must be JSON (${messageOf(error).replace(/\s+/g, ' ')})`);
    return z.NEVER;
  }
});

const secret = z
  .string()
  .refine(
    (text) => Buffer.byteLength(text) >= MIN_SECRET_BYTES,
    `must have at least ${MIN_SECRET_BYTES} bytes. Make one with: openssl rand -hex 32`,
  )
  .optional();

export const SETTINGS = {
  host: {
    variable: 'INVIGIL_HOST',
    flag: '--host <address>',
    help: 'the address to listen on',
    details: 'With `--lan` the default is `0.0.0.0`.',
    fallback: '127.0.0.1',
    schema: z.string(),
  },
  port: {
    variable: 'INVIGIL_PORT',
    flag: '--port <number>',
    help: 'the port to listen on; 0 picks a free one',
    fallback: '8080',
    schema: wholeNumber(0, 65_535),
  },
  cert: {
    variable: 'INVIGIL_TLS_CERT',
    flag: '--cert <file>',
    help: 'speak TLS with this certificate and its chain',
    details: 'The file is PEM or DER, and is read once at the start.',
    schema: z.string().optional(),
  },
  key: {
    variable: 'INVIGIL_TLS_KEY',
    flag: '--key <file>',
    help: "the certificate's private key",
    details: 'The file is PEM or DER, with no passphrase.',
    schema: z.string().optional(),
  },
  data: {
    variable: 'INVIGIL_DATA',
    flag: '--data <folder>',
    help: 'where recordings and the secret are kept',
    details: 'Only `serve` and `archive` keep data there.',
    fallback: './invigil-data',
    schema: z.string(),
  },
  window: {
    variable: 'INVIGIL_WINDOW_SECONDS',
    flag: '--window <seconds>',
    help: 'how much of each stream is kept in memory, from 2 to 120',
    details: 'Give ingests and edges the same value.',
    fallback: '20',
    schema: number(2, 120),
  },
  nats: {
    variable: 'NATS_URL',
    flag: '--nats <url>',
    help: 'the NATS server, with JetStream; separate the nodes of a cluster with commas',
    details: 'An example is `nats://host:4222`.',
    schema: z
      .string()
      .refine((text) => text.split(',').every((url) => isUrl(url, 'nats:', 'tls:')), 'must be like nats://host:4222')
      .optional(),
  },
  redis: {
    variable: 'REDIS_URL',
    flag: '--redis <url>',
    help: 'the Redis server',
    details:
      'An example is `redis://host:6379`, and `rediss://` uses TLS. For Redis Sentinel, list its nodes and name the ' +
      'primary: `redis+sentinel://:password@one:26379,two:26379/name`. Add `?sentinelPassword=…` if those nodes ' +
      'have one. A Redis Cluster works only with one shard.',
    schema: z
      .string()
      .refine((url) => isUrl(url, 'redis:', 'rediss:') || parseWatchedPrimary(url), 'must be like redis://host:6379')
      .optional(),
  },
  secret: {
    variable: 'INVIGIL_SECRET',
    help: `signs tokens; at least ${MIN_SECRET_BYTES} bytes`,
    details: 'Without it, `serve` makes one and keeps it in the data folder.',
    schema: secret,
  },
  secretFile: {
    variable: 'INVIGIL_SECRET_FILE',
    help: 'a file that holds the secret, in place of INVIGIL_SECRET',
    details: 'White space around the secret is ignored.',
    schema: z.string().optional(),
  },
  secondSecret: {
    variable: 'INVIGIL_SECOND_SECRET',
    help: 'signs nothing, but its tokens are accepted; for rotating the secret',
    schema: secret,
  },
  secondSecretFile: {
    variable: 'INVIGIL_SECOND_SECRET_FILE',
    help: 'a file that holds the second secret, in place of INVIGIL_SECOND_SECRET',
    schema: z.string().optional(),
  },
  oidcIssuer: {
    variable: 'INVIGIL_OIDC_ISSUER',
    help: 'the OpenID Connect provider that people sign in with',
    details: 'Give its issuer URL, which must be `https://` except on loopback.',
    schema: z
      .string()
      .trim()
      .refine(isIssuer, 'must be like https://login.school.example, or http:// on loopback')
      .optional(),
  },
  oidcClientId: {
    variable: 'INVIGIL_OIDC_CLIENT_ID',
    help: "Invigil's id at the provider",
    details: 'It is also the audience of the ID tokens.',
    schema: z.string().optional(),
  },
  oidcClientSecret: {
    variable: 'INVIGIL_OIDC_CLIENT_SECRET',
    help: "Invigil's secret at the provider, if it has one",
    schema: z.string().optional(),
  },
  oidcRules: {
    variable: 'INVIGIL_OIDC_RULES',
    help: "JSON: which of the provider's claims give which role and rooms",
    schema: json.pipe(roleRules).optional(),
  },
  oidcScopes: {
    variable: 'INVIGIL_OIDC_SCOPES',
    help: 'the scopes that the provider is asked for',
    fallback: 'openid profile email',
    schema: z
      .string()
      .refine((text) => text.split(' ').includes('openid'), 'must include openid, with spaces between scopes'),
  },
  oidcAudience: {
    variable: 'INVIGIL_OIDC_AUDIENCE',
    help: 'an audience that an exchanged token may have, besides the client id',
    schema: z.string().optional(),
  },
  oidcIdClaim: {
    variable: 'INVIGIL_OIDC_ID_CLAIM',
    help: "the claim that becomes a person's id",
    fallback: 'sub',
    schema: z.string(),
  },
  oidcHours: {
    variable: 'INVIGIL_OIDC_HOURS',
    help: 'how many hours a sign-in lasts, from 1 to 168',
    fallback: '12',
    schema: number(1, 168),
  },
  trustedProxies: {
    variable: 'INVIGIL_TRUSTED_PROXIES',
    help: 'the proxies whose X-Forwarded-For is believed, with commas between them',
    details:
      'Each is an address, a range such as `10.0.0.0/8`, or one of the words `loopback`, `linklocal` and ' +
      '`uniquelocal` (the private ranges).',
    schema: z
      .string()
      .transform((text) => text.split(',').map((each) => each.trim()))
      .refine(
        (list) => list.every(isProxy),
        'must list addresses, ranges like 10.0.0.0/8, loopback, linklocal or uniquelocal',
      )
      .optional(),
  },
  guessesPerMinute: {
    variable: 'INVIGIL_GUESSES_PER_MINUTE',
    help: 'how many different join codes one address may try on one edge in a minute',
    details: 'Further codes get `rate_limited`, with `Retry-After`.',
    fallback: '300',
    schema: wholeNumber(1, 60_000),
  },
  maxMemoryMib: {
    variable: 'INVIGIL_MAX_MEMORY_MIB',
    help: "the memory at which a process takes no new clients; the default is 60 % of the container's or machine's",
    details: 'It counts the heap and buffers. Past it the node is full.',
    schema: wholeNumber(1, 2 ** 24).optional(),
  },
  signingKeyFile: {
    variable: 'INVIGIL_SIGNING_KEY_FILE',
    help: 'a file with the key that signs recordings; the default is one that is made in the data folder',
    schema: z.string().optional(),
  },
  retentionDays: {
    variable: 'INVIGIL_RETENTION_DAYS',
    help: 'deletes a room this many days after its last activity; by default rooms are kept',
    details:
      'It is from 1 to 36,500. Give every node the same value, because edges tell it to students and ' +
      'archives act on it.',
    schema: wholeNumber(1, 36_500).optional(),
  },
  recordPort: {
    variable: 'INVIGIL_RECORD_PORT',
    help: 'the port on which an archive of a cluster takes recordings straight from ingests; 0 picks a free one',
    details:
      'Ingests learn it over NATS. If they cannot reach it, or NATS uses TLS, they send recordings through NATS, ' +
      'which costs more CPU.',
    fallback: '0',
    schema: wholeNumber(0, 65_535),
  },
  shardQueueMib: {
    variable: 'INVIGIL_SHARD_QUEUE_MIB',
    help: 'the most that JetStream holds for one archive while it is away',
    details:
      'It applies when a queue is created. A queue gets less if it would take more than half of the room that ' +
      'JetStream has left. Give every node the same value.',
    fallback: String(DEFAULT_SHARD_QUEUE_BYTES / MIB),
    schema: wholeNumber(1, 2 ** 30),
  },
  drain: {
    variable: 'INVIGIL_DRAIN_SECONDS',
    help: 'the time over which a stopping node of a cluster sends its clients to the others',
    fallback: '3',
    schema: number(0, 600),
  },
  logLevel: {
    variable: 'INVIGIL_LOG_LEVEL',
    help: 'how much is logged: info, warn, error or silent',
    details: 'The log goes to standard error, as plain lines in a terminal and as JSON anywhere else.',
    fallback: 'info',
    schema: z.enum(['info', 'warn', 'error', 'silent'], 'must be info, warn, error or silent'),
  },
} satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;
export type Settings = { [Name in SettingName]: z.output<(typeof SETTINGS)[Name]['schema']> } & { limits: Limits };
export type Flags = Partial<Record<SettingName, string>>;

export function readSetting<Name extends SettingName>(
  name: Name,
  flags: Flags,
  env: NodeJS.ProcessEnv,
): Settings[Name] {
  const { variable, fallback, schema }: Setting = SETTINGS[name];
  // Compose files and shell scripts pass an unset variable as an empty one.
  const text = flags[name] || env[variable] || fallback;
  return check(flags[name] ? `--${name}` : variable, schema, text) as Settings[Name];
}

export function readSettings(flags: Flags, env: NodeJS.ProcessEnv): Settings {
  const names = Object.keys(SETTINGS) as SettingName[];
  const limits = LIMIT_SETTINGS.map(({ name, variable, fallback }) => [
    name,
    check(variable, wholeNumber(1, 2 ** 31 - 1024), env[variable] || fallback),
  ]);
  const settings = names.map((name) => [name, readSetting(name, flags, env)]);
  return { ...Object.fromEntries(settings), limits: Object.fromEntries(limits) };
}

/** Throws a one-line error that names the setting. The error leaves out the value, which may be a secret. */
export function check<T>(name: string, schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw new Error(`${name} ${ids.explain(error)}.`);
  return data;
}
