import { type JetStreamManager, type NatsConnection, NatsError } from 'nats';

export const JETSTREAM_TIMEOUT_MS = 3000;
export const NO_MESSAGE_FOUND = 10037;
export const INSUFFICIENT_STORAGE = 10047;
export const STREAM_NOT_FOUND = 10059;
export const WRONG_LAST_SEQUENCE = 10071;

export function hasCode(error: unknown, code: number): boolean {
  return error instanceof NatsError && error.api_error?.err_code === code;
}

/** Whether a stream has refused a message because it, or the server's store, has no room. */
export function isStoreFull(error: unknown): boolean {
  const description = error instanceof NatsError ? error.api_error?.description : undefined;
  return /maximum bytes exceeded|insufficient (storage )?resources|resource limits exceeded/.test(description ?? '');
}

export function managerOf(client: NatsConnection): Promise<JetStreamManager> {
  return client.jetstreamManager({ timeout: JETSTREAM_TIMEOUT_MS, checkAPI: false });
}

/** A NATS cluster needs three nodes to survive the loss of one, so streams in a cluster have three replicas. */
export function replicasFor(client: NatsConnection): number {
  return client.info?.cluster ? 3 : 1;
}

/** Replaces the errors for which the client's message is a bare code. */
export function explained(error: unknown): unknown {
  if (!(error instanceof NatsError)) return error;
  if (isStoreFull(error)) return new Error(`JetStream is full (${error.api_error?.description})`);
  if (error.api_error) return new Error(`JetStream has refused: ${error.api_error.description}`);
  if (error.message === '503') return new Error('JetStream does not answer; is nats-server running with -js?');
  return error.code === 'TIMEOUT' ? new Error('JetStream did not answer in time') : error;
}
