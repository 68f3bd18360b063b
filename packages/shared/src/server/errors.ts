import { HTTP_STATUS, InvigilError } from '@invigil/protocol';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { Log } from '../log.ts';

/** How long the rest of a refused body is read, so that its sender gets the answer and not a reset. */
const LINGER_MS = 1000;

/** The error as a client may see it. An unexpected error is logged, and the client gets a general one. */
export function forClient(error: unknown, log: Pick<Log, 'error'>): InvigilError {
  if (error instanceof InvigilError) return error;
  log.error({ err: error }, 'A request failed.');
  return new InvigilError('unavailable', 'The server failed; its log has the cause. Try again.');
}

export function sendError(error: FastifyError | InvigilError, request: FastifyRequest, reply: FastifyReply): void {
  const { code, message } = isClientFault(error) ? asBadMessage(error) : forClient(error, request.log);
  if (code === 'unauthorized') reply.header('www-authenticate', 'Bearer');
  if (!request.raw.complete) discardBody(request);
  reply.removeHeader('content-length');
  reply.code(HTTP_STATUS[code]).type('application/json').send(JSON.stringify({ code, message }));
}

function isClientFault(error: FastifyError | InvigilError): error is FastifyError {
  return 'statusCode' in error && error.statusCode !== undefined && error.statusCode < 500;
}

function asBadMessage({ statusCode, code, message }: FastifyError): InvigilError {
  // Fastify's own message would repeat the URL, and with it the token.
  if (code === 'FST_ERR_BAD_URL') return new InvigilError('bad_message', 'The path is not valid. Percent-encode ids.');
  return new InvigilError(statusCode === 413 ? 'too_large' : 'bad_message', `This request is not valid: ${message}.`);
}

/** An encoder reads no answer while it sends, so only a closed connection tells it that it was refused. */
function discardBody({ raw }: FastifyRequest): void {
  raw.resume();
  setTimeout(() => raw.complete || raw.socket.destroy(), LINGER_MS).unref();
}
