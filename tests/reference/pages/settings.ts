import { LIMIT_SETTINGS } from '@invigil/cli/limits';
import { SETTINGS } from '@invigil/cli/settings';
import { code, page, sentence, table } from '../markdown.ts';

/** A setting is listed in the last section that matches its variable. */
const SECTIONS = [
  { title: 'The server', variables: /./ },
  { title: 'Secrets and keys', variables: /SECRET|SIGNING/ },
  {
    title: 'Credentials and TLS for the brokers',
    variables: /^(NATS|REDIS)_/,
    notes: [
      'Put a password in the URL, percent-encoded: `nats://user:password@host:4222` or ' +
        '`redis://user:password@host:6379`. The Redis user may be empty, and NATS also takes ' +
        '`nats://token@host:4222`.',
      'For TLS, use `tls://host:4222` and `rediss://host:6379`. The certificate must be for a host that the ' +
        'setting names. For a private authority, set `NODE_EXTRA_CA_CERTS` to its PEM file. Client ' +
        'certificates and NATS credentials files are not supported.',
    ],
  },
  {
    title: 'Sign-in',
    variables: /OIDC/,
    notes: [
      'Edges and `serve` read these. The issuer, the client id and the rules together turn [sign-in](../guide/sign-in.md) on.',
    ],
  },
  {
    title: 'Proxies',
    variables: /PROXIES/,
    notes: [
      "The limit on guessing join codes goes by the client's address, so behind a proxy set this on the " +
        'edges, or all clients count as one. The client is the last address in `X-Forwarded-For` that is not ' +
        "in the list. Keep the students' network out of the list unless the proxy replaces the header that " +
        'they send, because a trusted student could claim any address.',
    ],
  },
  { title: 'Limits', variables: /_MAX_|_TIMEOUT_|GUESSES/ },
];

const FULL_NODE = [
  'A full node answers a first `hello`, an upload or a request for a live MP4 with `unavailable`. It ' +
    "keeps the clients that it has, renews their tokens, and serves its other routes. Invigil's own " +
    'clients try again at most 5 s apart, and a Sentinel keeps what it captures meanwhile. Refusals are ' +
    'logged and [counted](metrics.md). `/readyz` still succeeds, because replicas tend to fill together ' +
    'and a balancer would then have nowhere to send anything.',
  '`serve` counts Sentinels and Proctors apart, but they share the limit on memory. That limit only ' +
    'stops new clients. Connected ones can still fill their windows and queues, and resident memory is ' +
    'larger than what is counted, so leave room above it. Set it where several processes share a machine.',
  'A socket counts as a client once its `hello` is accepted, and may send 64 KiB until then. Up to ' +
    '`INVIGIL_MAX_CLIENTS` sockets may wait for that, after which the oldest gets `unavailable`. One ' +
    'Sentinel can have 48 more connections to an ingest than `INVIGIL_MAX_SESSIONS`, and the next gets ' +
    '`unavailable`.',
];

export function settingsPage() {
  const settings = [...Object.values(SETTINGS), ...LIMIT_SETTINGS];
  const sectionOf = ({ variable }) => SECTIONS.findLast(({ variables }) => variables.test(variable));
  return page(
    'Settings',
    'the definitions in `apps/cli/src/settings`',
    '`serve`, `ingest`, `edge` and `archive` read these settings. A flag wins over its variable, and an ' +
      'empty variable counts as not set. The [commands](commands.md) that are clients read `INVIGIL_TOKEN` ' +
      'and `INVIGIL_CA`.',
    SECTIONS.map((section) => [
      `## ${section.title}`,
      table(['Setting', 'Default', 'Meaning'], settings.filter((setting) => sectionOf(setting) === section).map(row)),
      section.notes,
    ]),
    '## A full node',
    FULL_NODE,
  );
}

function row({ variable, flag, fallback, help, details = '' }) {
  const names = [variable, flag?.split(' ')[0]].filter(Boolean).map(code).join(', ');
  return [names, code(fallback), `${help ? sentence(help) : ''} ${details}`];
}
