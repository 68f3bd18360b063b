import type { Cancel } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { Context, TlsCredentials } from '@invigil/shared';
import type { Settings } from '../../settings/settings.ts';
import { reachableAddresses } from './addresses.ts';
import { type Certificate, configuredCertificate, hostsFor } from './certificate.ts';
import { DAY_MS, ownCertificate } from './own-certificate.ts';

const CHECK_MS = 60_000;

type TlsSettings = Pick<Settings, 'cert' | 'key' | 'data' | 'host'>;
type TlsContext = Pick<Context, 'clock' | 'log'>;

/** Holds a server's current certificate, and knows the hosts at which the server is reached. */
export class ServerTls {
  readonly #settings: TlsSettings;
  readonly #context: TlsContext;
  #certificate: Certificate;
  #addresses: string[];

  private constructor(settings: TlsSettings, context: TlsContext, certificate: Certificate, addresses: string[]) {
    this.#settings = settings;
    this.#context = context;
    this.#certificate = certificate;
    this.#addresses = addresses;
  }

  /** Returns undefined if the server should speak plain HTTP. */
  static async open(settings: TlsSettings, isRequired: boolean, context: TlsContext): Promise<ServerTls | undefined> {
    const { cert, key, data, host } = settings;
    if (!cert !== !key)
      throw new Error(`--${cert ? 'key' : 'cert'} is not set. Give both --cert and --key, or neither.`);
    if (!cert && !isRequired) return undefined;
    const addresses = reachableAddresses(host);
    const certificate = await (cert && key
      ? configuredCertificate(cert, key, context.clock.now())
      : ownCertificate(data, addresses, context));
    return new ServerTls(settings, context, certificate, addresses);
  }

  get certificate(): Certificate {
    return this.#certificate;
  }

  /** Lists the best host first. The list is empty on a machine with no network. */
  get hosts(): string[] {
    return hostsFor(this.#certificate, this.#addresses);
  }

  /**
   * Renews a self-signed certificate while the server runs. A new certificate disconnects every student's page until it
   * is reloaded, so one is made only on the old one's last day, or when the address that students use is gone.
   */
  startRenewing(use: (credentials: TlsCredentials) => void): Cancel {
    const { clock, log } = this.#context;
    const renew = async (): Promise<void> => {
      const addresses = reachableAddresses(this.#settings.host);
      const hasMoved = addresses.length > 0 && !addresses.includes(this.#addresses[0] ?? '');
      const expires = Date.parse(this.#certificate.leaf.validTo) - clock.now() < DAY_MS;
      if (!this.#certificate.isOwn || !(hasMoved || expires)) return;
      this.#certificate = await ownCertificate(this.#settings.data, addresses, this.#context);
      this.#addresses = addresses;
      use(this.#certificate.credentials);
      const fingerprint = this.#certificate.leaf.fingerprint256;
      log.warn(`This server is now at ${addresses.join(', ')}, and its certificate's fingerprint is ${fingerprint}.`);
    };
    return clock.every(CHECK_MS, () => {
      renew().catch((error: unknown) => log.error(`The certificate cannot be renewed: ${messageOf(error)}`));
    });
  }
}
