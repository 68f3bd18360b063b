// A Sentinel as the commands use it.

import { systemClock, within } from '@invigil/primitives';
import { Sentinel, type SentinelOptions } from '@invigil/sentinel';
import { withoutCredentials } from '@invigil/shared';
import { WebSocket } from 'ws';
import { type Trust, unreachable } from './trust.ts';

const FIRST_CONNECTION_MS = 5000;

type Token = SentinelOptions['token'];

/** `trust` is asked at each connection. */
export function createSentinel(url: string, token: Token, trust: () => Trust): Sentinel {
  class TrustingWebSocket extends WebSocket {
    constructor(address: string) {
      // The types of ws have checkServerIdentity return a boolean, but it is handed to node:tls as it is.
      super(address, trust() as WebSocket.ClientOptions);
    }
  }
  return new Sentinel({ url, token, WebSocket: TrustingWebSocket });
}

/** Later outages are reported and sat out, but a server that was never there is more likely a wrong address. */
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
  const overdue = (): Error => new Error(unreachable(withoutCredentials(url), reason));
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
