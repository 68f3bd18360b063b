// Sentinels and Proctors that speak the protocol directly, because the libraries would cost the machine more.
import { randomBytes } from 'node:crypto';
import type { ProctorNotice, SentinelNotice } from '@invigil/protocol';
import { SignJWT } from 'jose';
import { CLIPS } from '../../load/clips.ts';
import type { Sender, Stream, Student } from '../../load/student.ts';
import { nextEvent } from '../../waiting.ts';
import { FragmentSocket, Session } from '../fragment-socket.ts';
import type { OnFrame, Viewer } from '../system.ts';

export const SECRET: string = randomBytes(32).toString('hex');

type Claims = { role: 'sentinel' | 'proctor' | 'admin'; sub: string; room?: string };

/** The session in which each student's screen is recorded. */
const recordedSessions = new Map<Student, Session>();

export function signToken(claims: Claims): Promise<string> {
  return new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h').sign(Buffer.from(SECRET));
}

export async function connectSentinel(ingestUrl: string, student: Student, streams: Stream[]): Promise<Sender> {
  const claims: Claims = { role: 'sentinel', sub: student.id, room: student.room };
  const { socket, ask } = await connect(`${ingestUrl}/v1/ingest`, claims);
  const sessions = streams.map((stream) => new Session(stream));
  for (const session of sessions) {
    const { name } = session.stream;
    const init = CLIPS[name].init.toString('base64');
    const alternateOf = name === 'screen' ? undefined : 'screen';
    await ask({ type: 'session.open', session: session.id, stream: name, init, alternateOf }, 'session.ready');
    if (!alternateOf) recordedSessions.set(student, session);
  }
  return {
    send(sequence, ageMs) {
      for (const session of sessions) socket.sendFragment(session, sequence, ageMs);
    },
    flush: () => ask({ type: 'ping' }, 'pong'),
    async close() {
      for (const { id } of sessions) await ask({ type: 'session.close', session: id }, 'session.closed');
      socket.close();
    },
  };
}

export async function connectProctor(edgeUrl: string, room: string, onFrame: OnFrame): Promise<Viewer> {
  const { socket, tell } = await connect(`${edgeUrl}/v1/live`, { role: 'proctor', sub: 'proctor', room }, onFrame);
  return {
    join: ({ student, name }) => tell({ type: 'join', room, sentinel: student.id, streams: [name] }),
    select: ({ student, name }) => tell({ type: 'select', room, sentinel: student.id, streams: [name] }),
    close: () => socket.terminate(),
  };
}

/** Returns the URL under which the archive serves a student's screen. */
export function recordingUrl(archiveUrl: string, student: Student): string {
  return `${archiveUrl}/v1/recordings/${student.room}/${recordedSessions.get(student)?.id}`;
}

export async function isRecorded(archiveUrl: string, room: string, students: Student[]): Promise<boolean> {
  const token = await signToken({ role: 'admin', sub: 'bench' });
  const response = await fetch(`${archiveUrl}/v1/recordings/${room}?token=${token}`);
  if (!response.ok) throw new Error(`The archive did not list a room: ${await response.text()}`);
  const { sessions }: { sessions: Array<{ session: string; bytes: number }> } = await response.json();
  return students.every((student) => {
    const sent = recordedSessions.get(student);
    const stored = sessions.find(({ session }) => session === sent?.id);
    return sent && stored?.bytes === CLIPS.screen.init.length + sent.sentBytes;
  });
}

async function connect(url: string, claims: Claims, onFrame?: OnFrame) {
  const socket = await FragmentSocket.open(url, onFrame);
  socket.on('text', (text: string) => {
    const notice: ProctorNotice | SentinelNotice = JSON.parse(text);
    // An edge reports this when an ingest is slow to answer. The join stands, and the wait counts as part of its time.
    if (notice.type === 'error' && notice.code === 'sentinel_offline') return;
    if (['skip', 'resend', 'error'].includes(notice.type)) throw new Error(`The server did not keep up: ${text}`);
    socket.emit(notice.type);
  });
  const tell = (request: object): void => socket.send(JSON.stringify(request));
  const ask = (request: object, answer: string): Promise<void> => {
    tell(request);
    return nextEvent(socket, answer);
  };
  await ask({ type: 'hello', token: await signToken(claims) }, 'welcome');
  return { socket, tell, ask };
}
