import { unescape as percentDecode } from 'node:querystring';
import { checkServerIdentity, type ConnectionOptions as NodeTlsOptions } from 'node:tls';
import { backoffMs, type Cancel, type Clock, KIB, MIB, sleep } from '@invigil/primitives';
import {
  type ConnectionOptions,
  connect,
  Events,
  type NatsConnection,
  type ServerInfo,
  type Subscription,
  type TlsOptions,
} from 'nats';
import { type Log, Outage, withoutCredentials } from '../../log.ts';

export interface NatsOptions {
  /** `nats://` or `tls://` addresses, separated by commas. */
  url: string;
  log: Log;
  clock: Clock;
  /** The most that a queue which this process creates may hold. */
  maxQueueBytes?: number;
}

/** A connection that is made, and made again, for as long as the process runs. */
export class Connection {
  /** Resolves when the server is first reached. */
  readonly opened: Promise<NatsConnection>;
  readonly #closing = new AbortController();
  readonly #outage: Outage;
  #client: NatsConnection | undefined;
  #isUp = false;
  #losses = 0;

  constructor(options: NatsOptions, purpose: string) {
    this.#outage = new Outage(options, `reach NATS at ${withoutCredentials(options.url)} for ${purpose}`);
    this.opened = new Promise((resolve) => void this.#open(options, `invigil ${purpose}`, resolve));
  }

  get isUp(): boolean {
    return this.#isUp;
  }

  /** How often the connection was lost. After each loss the server may be another, or may have lost its data. */
  get losses(): number {
    return this.#losses;
  }

  get serverInfo(): ServerInfo | undefined {
    return this.#client?.info;
  }

  /** Throws while there is no connection, because the client would silently drop what it was given. */
  get client(): NatsConnection {
    if (!this.#client || !this.#isUp) throw new Error('NATS is not connected');
    return this.#client;
  }

  /**
   * The most that one NATS message may carry, less room for headers. It stays at 1 MiB even where the server allows
   * more, since a larger message would hold up others.
   */
  get maxPartBytes(): number {
    return Math.min(MIB, this.#client?.info?.max_payload ?? MIB) - KIB;
  }

  /** This can be called before the server is reached. The client subscribes again by itself after a reconnect. */
  subscribe(subject: string, receive: (data: Uint8Array) => void): Cancel {
    let subscription: Subscription | undefined;
    let isCancelled = false;
    const begin = (client: NatsConnection): void => {
      if (isCancelled || client.isClosed()) return;
      subscription = client.subscribe(subject, {
        callback: (error, message) => (error ? this.#outage.failed(error) : receive(message.data)),
      });
    };
    if (this.#client) begin(this.#client);
    else void this.opened.then(begin);
    return () => {
      isCancelled = true;
      subscription?.unsubscribe();
    };
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.#isUp = false;
    await this.#client?.close();
  }

  async #open(options: NatsOptions, name: string, opened: (client: NatsConnection) => void): Promise<void> {
    const outage = this.#outage;
    const { signal } = this.#closing;
    for (let failures = 0; !this.#client && !signal.aborted; failures++) {
      try {
        this.#client = await connect({ ...clientOptions(options), name });
      } catch (error) {
        outage.failed(error);
        await sleep(options.clock, backoffMs(failures, 100, 2000), signal);
      }
    }
    if (!this.#client || signal.aborted) return this.#client?.close();
    this.#isUp = true;
    outage.ended();
    opened(this.#client);
    for await (const { type, data } of this.#client.status()) {
      if (type === Events.Disconnect) {
        this.#isUp = false;
        this.#losses++;
        outage.failed('the connection was lost');
      } else if (type === Events.Reconnect) {
        this.#isUp = true;
        outage.ended();
      } else if (type === Events.Error) outage.failed(data);
    }
  }
}

/**
 * Given an IP address, the client would check the certificate against "localhost". It passes this option on to Node,
 * which then checks the right name.
 */
function tlsFor(servers: URL[]): TlsOptions & Pick<NodeTlsOptions, 'checkServerIdentity'> {
  const names = servers.map(({ hostname }) => hostname.replace(/^\[|\]$/g, ''));
  return {
    checkServerIdentity(_name, certificate) {
      const errors = names.map((name) => checkServerIdentity(name, certificate));
      return errors.includes(undefined) ? undefined : errors[0];
    },
  };
}

function clientOptions({ url }: NatsOptions): ConnectionOptions {
  const servers = url.split(',').map((each) => new URL(each.trim()));
  // The client reads neither credentials nor the scheme from an address.
  const { username = '', password = '' } = servers.find((server) => server.username) ?? {};
  const [user, pass] = [percentDecode(username), percentDecode(password)];
  return {
    servers: servers.map((server) => server.host),
    ...(pass ? { user, pass } : user && { token: user }),
    ...(servers.some((server) => server.protocol === 'tls:') && { tls: tlsFor(servers) }),
    timeout: 3000,
    maxReconnectAttempts: -1,
    reconnectTimeWait: 250,
    ignoreAuthErrorAbort: true,
    // With these two, a server that hangs is given up after about ten seconds instead of four minutes.
    pingInterval: 2000,
    maxPingOut: 4,
    noAsyncTraces: true,
  };
}
