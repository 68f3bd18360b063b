/** Every error code, with the HTTP status that carries it. */
export const HTTP_STATUS = {
  unauthorized: 401,
  forbidden: 403,
  bad_message: 400,
  bad_media: 400,
  superseded: 409,
  room_closed: 410,
  not_found: 404,
  unknown_sentinel: 404,
  sentinel_offline: 404,
  unknown_stream: 404,
  exclusive_streams: 400,
  too_large: 413,
  rate_limited: 429,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof HTTP_STATUS;

/** The session, room or Sentinel that an error on a WebSocket is about. */
export interface Concerning {
  session?: string;
  room?: string;
  sentinel?: string;
  /** With `room_closed`, this says that the exam has ended and that the server still takes what was captured before. */
  takesBacklog?: boolean;
  /** With `unauthorized`, this says that no `hello` came in time. The token itself may be valid. */
  late?: boolean;
}

/** An error that is sent to a client. Its message says what went wrong and what to do about it. */
export class InvigilError extends Error {
  override readonly name = 'InvigilError';
  readonly code: ErrorCode;
  readonly concerning: Concerning;

  constructor(code: ErrorCode, message: string, options: ErrorOptions & Concerning = {}) {
    const { cause, ...concerning } = options;
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.concerning = concerning;
  }
}

export function messageOf(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as an AggregateError with no message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function examEnded(takesBacklog: boolean): InvigilError {
  return new InvigilError('room_closed', 'This exam has ended. Stop capturing.', takesBacklog ? { takesBacklog } : {});
}

export function roomDeleted(): InvigilError {
  return new InvigilError('room_closed', 'This room was deleted. Stop capturing; a new exam needs a new room.');
}
