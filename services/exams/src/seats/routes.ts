import { type Exam, InvigilError, retentionOf, roomDeleted, schemas, type Terms } from '@invigil/protocol';
import { type App, principalOf, roomsOf } from '@invigil/shared';
import { z } from 'zod';
import type { ExamContext } from '../context.ts';
import { MAX_TYPED_NAME_LENGTH, typedText } from '../typed-text.ts';
import { normalizeCode } from './join-code.ts';
import { takeSeat } from './take-seat.ts';

const TOKEN_TTL_MS = 24 * 3600 * 1000;
const { terms } = schemas;

/** Adds the routes with which a student turns a join code into a seat and a token. */
export function addSeatRoutes(app: App, context: ExamContext): void {
  const { exams, registry, tokens } = context;
  const params = z.object({
    code: z.string().max(64).describe('The join code. Letter case, spaces and hyphens are ignored.'),
  });
  const config = { access: 'public' } as const;

  const examOf = async (typed: string): Promise<Exam> => {
    const code = normalizeCode(typed);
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
      schema: {
        summary: 'What a student is told of an exam before joining',
        description: 'An address that tries too many different codes gets `rate_limited`, with `Retry-After`.',
        params,
        response: { 200: terms },
      },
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
      schema: { summary: "What a student who has a token is told of that token's room", response: { 200: terms } },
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
      body: z.object({
        name: typedText(MAX_TYPED_NAME_LENGTH).describe("The student's name or number."),
        key: z
          .string()
          .min(32)
          .max(128)
          .describe("A random secret that the student's page keeps. It always gets the same seat again."),
      }),
      response: {
        200: z.object({
          room: z.string(),
          sentinel: z.string(),
          name: z.string(),
          token: z.string().describe("A Sentinel's token, which lasts 24 hours."),
        }),
      },
    },
    async handler({ params, body }) {
      const { room } = await examOf(params.code);
      const { sentinel, name } = await takeSeat(context, room, body.name, body.key);
      return {
        room,
        sentinel,
        name,
        token: await tokens.sign({ role: 'sentinel', room, sub: sentinel, name }, TOKEN_TTL_MS),
      };
    },
  });
}
