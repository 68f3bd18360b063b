import { randomInt } from 'node:crypto';
import {
  EXTRA_STREAMS,
  type Exam,
  InvigilError,
  MAX_RETENTION_DAYS,
  type Retention,
  retentionOf,
  roomDeleted,
  type Terms,
} from '@invigil/protocol';
import { type App, principalOf, roomsOf } from '@invigil/shared';
import { z } from 'zod';
import type { ExamContext } from '../context.ts';
import { MAX_NAME_LENGTH, typedText } from '../typed-text.ts';
import { seat } from './take-seat.ts';

/** No two of these look alike on a projector, and without vowels they spell nothing. */
const ALPHABET = '34679CDFGHJKMNPQRTVWXY';
const TOKEN_TTL_MS = 24 * 3600 * 1000;

/** One of 22^8, which is 5 × 10^10. */
export function newCode(): string {
  const four = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return `${four()}-${four()}`;
}

export const retention: z.ZodType<Retention, Retention> = z.union(
  [z.number().int().min(1).max(MAX_RETENTION_DAYS), z.literal('forever')],
  `must be a whole number of days from 1 to ${MAX_RETENTION_DAYS}, or "forever"`,
);

const terms = z.object({
  room: z.string(),
  title: z.string(),
  streams: z.array(z.enum(EXTRA_STREAMS)),
  notice: z.string(),
  hasRoster: z.boolean(),
  retentionDays: retention,
});

/** How a student gets from a code to a token. */
export function addJoinRoutes(app: App, context: ExamContext): void {
  const { exams, registry, tokens } = context;
  const params = z.object({ code: z.string().max(64) });
  const config = { access: 'public' } as const;

  const examOf = async (typed: string): Promise<Exam> => {
    const code = typed
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[^A-Z0-9]/g, '')
      .replace(/^.{4}/, '$&-');
    const room = await registry.roomOfCode(code);
    const exam = room === undefined ? undefined : await exams.exam(room);
    if (exam?.code !== code)
      throw new InvigilError('not_found', 'No exam has this code. Check it, or ask your teacher.');
    if (exam.endedAt)
      throw new InvigilError('room_closed', 'This exam has ended. Ask your teacher for the right code.');
    return exam;
  };
  const termsOf = async (room: string, exam: Exam | undefined): Promise<Required<Terms>> => {
    const { title = room, streams = [], notice = '' } = exam ?? {};
    const retentionDays = retentionOf(exam, context.retentionDays);
    return { room, title, streams, notice, retentionDays, hasRoster: (await exams.roster(room)).length > 0 };
  };

  app.get(
    '/v1/join/:code',
    {
      config,
      schema: { summary: 'What a student is told of an exam before joining', params, response: { 200: terms } },
    },
    async (request) => {
      const exam = await examOf(request.params.code);
      return termsOf(exam.room, exam);
    },
  );

  app.get(
    '/v1/join',
    {
      config: { access: ['sentinel'] },
      schema: { summary: 'The same, for a student who has a token', response: { 200: terms } },
    },
    async (request) => {
      const [room = ''] = roomsOf(principalOf(request)) ?? [];
      if (await registry.isDeleted(room)) throw roomDeleted();
      return termsOf(room, await exams.exam(room));
    },
  );

  app.route({
    method: 'POST',
    url: '/v1/join/:code',
    config,
    schema: {
      summary: 'Take a seat, or return to the one that this key has',
      params,
      body: z.object({ name: typedText(MAX_NAME_LENGTH), key: z.string().min(32).max(128) }),
      response: { 200: z.object({ room: z.string(), sentinel: z.string(), name: z.string(), token: z.string() }) },
    },
    async handler({ params, body }) {
      const { room } = await examOf(params.code);
      const { sentinel, name } = await seat(context, room, body.name, body.key);
      return {
        room,
        sentinel,
        name,
        token: await tokens.sign({ role: 'sentinel', room, sub: sentinel, name }, TOKEN_TTL_MS),
      };
    },
  });
}
