import { DEFAULT_LIMITS, type Limits } from '@invigil/protocol';

interface LimitSetting {
  name: keyof Limits;
  variable: string;
  fallback: number;
  /** What the limit bounds, and what happens past it. */
  details: string;
}

const DETAILS: Record<keyof Limits, string> = {
  maxFragmentBytes: 'The size of a fragment. A larger one gets `too_large`, and closes a WebSocket.',
  maxInitBytes: 'The size of an init segment. A larger one gets `too_large`.',
  maxSamples: 'The samples in a fragment. More get `too_large`, and close the session.',
  maxBoxDepth: 'The nesting of MP4 boxes. Deeper ones get `bad_media`.',
  maxControlBytes: 'The size of a text message. A larger one gets `too_large`.',
  maxClients: 'The sockets and uploads of an ingest, or the sockets and live MP4s of an edge. Then the node is full.',
  maxSessions:
    'The open sessions of a Sentinel on one ingest. More get `rate_limited`, as do more than 256 that are ' +
    'opened within the length of a window.',
  maxJoins: 'The joins on a socket, and the rooms that it watches. More get `rate_limited`.',
  maxWindowBytes: "The size of a session's window. Past it, the oldest fragments leave early.",
  maxBytesPerSecond:
    'What a Sentinel sends to one ingest, or a Proctor on one socket. Past it, the server reads slowly.',
  maxFragmentsPerSecond:
    'The messages that a Sentinel sends to one ingest, or a Proctor on one socket. Past it, the server reads slowly.',
  maxSessionQueueBytes:
    'The media of one session that waits for storage. Past it the live view goes on, a WebSocket later ' +
    'gets `resend`, and an upload ends with 503.',
  maxQueueBytes:
    'The media of a whole ingest that waits for storage. It has the same effect as the limit for one session.',
  helloTimeoutMs: 'The wait for `hello`. Then the socket gets `unauthorized`.',
  sentinelTimeoutMs: 'How long a Sentinel may send nothing, not even a pong. Then it is offline.',
  proctorTimeoutMs: 'How long a Proctor may send nothing. Then its socket is closed.',
  uploadTimeoutMs: 'How long an upload may send nothing. Then it ends, and what has arrived is kept.',
};

/** Each limit has a variable that follows from its name: `INVIGIL_MAX_FRAGMENT_BYTES` sets `maxFragmentBytes`. */
export const LIMIT_SETTINGS: readonly LimitSetting[] = (Object.keys(DETAILS) as Array<keyof Limits>).map((name) => ({
  name,
  variable: `INVIGIL_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`,
  fallback: DEFAULT_LIMITS[name],
  details: DETAILS[name],
}));
