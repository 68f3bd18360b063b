import type { Broker, Queues } from '../broker.ts';
import type { NatsOptions } from './connection.ts';
import { KeyValues } from './key-values.ts';
import { NatsChannel } from './nats-channel.ts';
import { NatsQueues } from './queues.ts';

/** Uses core NATS for messages, and JetStream for queues and stored values. */
export class NatsBroker implements Broker {
  readonly live: NatsChannel;
  readonly recording: NatsChannel;
  readonly queues: Queues;
  readonly update: Broker['update'];
  readonly erase: Broker['erase'];

  constructor(options: NatsOptions) {
    this.live = new NatsChannel(options, 'live view');
    this.recording = new NatsChannel(options, 'recording');
    this.queues = new NatsQueues(this.recording.connection, options);
    const values = new KeyValues(this.recording.connection);
    this.update = values.update.bind(values);
    this.erase = values.erase.bind(values);
  }

  get ownHost(): string | undefined {
    const info = this.recording.connection.serverInfo;
    return info?.tls_required || info?.tls_available ? undefined : info?.client_ip;
  }

  async close(): Promise<void> {
    await Promise.all([this.live.close(), this.recording.close()]);
  }
}
