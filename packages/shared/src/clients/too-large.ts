import type { WebsocketPluginOptions } from '@fastify/websocket';
import type { ErrorNotice, Limits } from '@invigil/protocol';
import { InvigilError } from '@invigil/protocol';
import { WebSocket } from 'ws';

const CLOSE_TOO_LARGE = 1009;

export function tooLarge(maxBytes: number): InvigilError {
  return new InvigilError('too_large', `A message has more than ${maxBytes} bytes. Send smaller ones.`);
}

/** The plugin's types see `ws` as CommonJS, where the class is the whole module. */
type SocketClass = NonNullable<WebsocketPluginOptions['options']>['WebSocket'];

/** `ws` closes a socket by itself when a message is too large. A socket of this class first tells the client why. */
export function socketClass(limits: Limits): SocketClass {
  class ExplainingSocket extends WebSocket {
    override close(code?: number, reason?: string | Buffer): void {
      if (code === CLOSE_TOO_LARGE && this.readyState === WebSocket.OPEN) {
        const { message } = tooLarge(limits.maxFragmentBytes);
        this.send(JSON.stringify({ type: 'error', code: 'too_large', message } satisfies ErrorNotice));
      }
      super.close(code, reason);
    }
  }
  return ExplainingSocket as unknown as SocketClass;
}
