import { systemClock, within } from '@invigil/primitives';
import { Sentinel, type SentinelOptions } from '@invigil/sentinel';
import { withoutCredentials } from '@invigil/shared';
import { WebSocket } from 'ws';
import { describeUnreachable, type Trust } from './trust.ts';

const FIRST_CONNECTION_MS = 5000;
/** A command that has finished sending waits this long for the server to acknowledge the rest. */
export const LAST_ACK_MS: number = 10 * 60_000;

type Token = SentinelOptions['token'];

/** Creates a Sentinel that calls `trust` for each connection, because the server may renew its certificate. */
export function createSentinel(url: string, token: Token, trust: () => Trust): Sentinel {
  class TrustingWebSocket extends WebSocket {
    constructor(address: string) {
      // The cast is safe: ws declares another return type for checkServerIdentity, but only passes it to node:tls.
      super(address, trust() as WebSocket.ClientOptions);
    }
  }
  return new Sentinel({ url, token, WebSocket: TrustingWebSocket });
}

/**
 * Creates a Sentinel and waits for its first connection. Throws if there is none, because the address is then likely
 * wrong. Later outages are only reported, and the Sentinel reconnects.
 */
export async function connectSentinel(url: string, token: Token, trust: Trust): Promise<Sentinel> {
  const sentinel = createSentinel(url, token, () => trust);
  let reason = 'it does not answer';
  sentinel.on('disconnected', (why) => {
    reason = why;
  });
  const connected = new Promise<void>((resolve, reject) => {
    sentinel.on('connected', resolve);
    sentinel.on('error', reject);
  });
  const overdue = (): Error => new Error(describeUnreachable(withoutCredentials(url), reason));
  await within(systemClock, FIRST_CONNECTION_MS, connected, overdue);
  reportOutages(sentinel);
  return sentinel;
}

function reportOutages(sentinel: Sentinel): void {
  let isDown = false;
  sentinel.on('disconnected', (reason) => {
    if (!isDown) console.error(`Disconnected: ${reason}. Keeping what is not stored, and trying again.`);
    isDown = true;
  });
  sentinel.on('connected', () => {
    if (isDown) console.error('Connected again.');
    isDown = false;
  });
}
