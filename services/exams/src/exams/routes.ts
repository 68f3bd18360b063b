import { randomBytes } from 'node:crypto';
import { type Exam, InvigilError, ids, schemas } from '@invigil/protocol';
import { type App, mayEnter, principalOf, roomsOf, WATCHERS } from '@invigil/shared';
import { z } from 'zod';
import type { ExamContext } from '../context.ts';
import { newCode } from '../seats/join-code.ts';
import { MAX_TYPED_NAME_LENGTH, typedText } from '../typed-text.ts';

const MAX_INVITATION_HOURS = 24 * 30;

const { exam } = schemas;
const settable = z.object({
  title: typedText(200).describe('Up to 200 characters.'),
  streams: exam.shape.streams.optional(),
  notice: z.string().trim().max(2000).optional().describe('Students read this before they share.'),
  retentionDays: schemas.retention
    .nullable()
    .optional()
    .describe("How many days the room is kept after its last activity. With `null`, the server's setting applies."),
});
const params = z.object({ room: ids.id });
const response = { 200: exam };
const [watchers, admins] = [{ access: WATCHERS }, { access: ['admin'] } as const];

export async function requireExam({ exams }: ExamContext, room: string): Promise<Exam> {
  const found = await exams.exam(room);
  if (!found) throw new InvigilError('not_found', 'This room is no exam. Create one with POST /v1/exams.');
  return found;
}

export function addExamRoutes(app: App, context: ExamContext): void {
  const { exams, registry, tokens, clock } = context;

  app.route({
    method: 'POST',
    url: '/v1/exams',
    config: admins,
    schema: {
      summary: 'Create an exam',
      description: 'A room can have one exam, so a second one for the same room gets `bad_message`.',
      body: settable.extend({ room: ids.id.optional().describe('By default the id is made from the title.') }),
      response: { 201: exam },
    },
    async handler({ body: { title, room = roomFor(title), streams = [], notice = '', ...body } }, reply) {
      const retentionDays = body.retentionDays ?? undefined;
      const value = { room, title, code: newCode(), streams, notice, retentionDays, createdAt: clock.now() };
      if (!(await exams.create(value)))
        throw new InvigilError('bad_message', 'This room has an exam already. Change that one, or name another room.');
      return reply.code(201).send(value);
    },
  });

  app.route({
    method: 'GET',
    url: '/v1/exams',
    config: watchers,
    schema: {
      summary: 'The exams that the token may see, newest first',
      querystring: z.looseObject({ room: ids.id.optional().describe("Lists only this room's exam, if it has one.") }),
      response: {
        200: z.object({
          exams: z.array(exam),
          defaultRetentionDays: z.number().optional().describe('The value of `INVIGIL_RETENTION_DAYS`.'),
        }),
      },
    },
    async handler(request) {
      const [principal, { room: only }] = [principalOf(request), request.query];
      const rooms =
        only === undefined
          ? (roomsOf(principal) ?? (await registry.rooms()))
          : [only].filter((room) => mayEnter(principal, room));
      const found = await Promise.all(rooms.map((room) => exams.exam(room)));
      return {
        exams: found.flatMap((each) => each ?? []).sort((a, b) => b.createdAt - a.createdAt),
        defaultRetentionDays: context.retentionDays,
      };
    },
  });

  app.get('/v1/exams/:room', { config: watchers, schema: { summary: 'An exam', params, response } }, (request) =>
    requireExam(context, request.params.room),
  );

  app.route({
    method: 'PATCH',
    url: '/v1/exams/:room',
    config: admins,
    schema: {
      summary: 'Change an exam, or give it a new code',
      description: 'Only the fields in the body change, even if other changes are made at the same moment.',
      params,
      body: settable
        .partial()
        .extend({ newCode: z.boolean().optional().describe('Replaces the join code. The old one stops working.') }),
      response,
    },
    async handler({ params: { room }, body: { newCode: renews, ...changes } }) {
      await exams.change(room, (held) => {
        const changed = { ...held, ...changes, ...(renews && { code: newCode() }) };
        return { ...changed, retentionDays: changed.retentionDays ?? undefined };
      });
      return requireExam(context, room);
    },
  });

  app.route({
    method: 'POST',
    url: '/v1/exams/:room/end',
    config: admins,
    schema: { summary: 'End an exam for good, which stops every Sentinel', params, response },
    async handler({ params: { room } }) {
      const found = await requireExam(context, room);
      const endedAt = found.endedAt ?? clock.now();
      await exams.write({ room, kind: 'end', id: '', version: 0, value: endedAt });
      return { ...found, endedAt };
    },
  });

  app.route({
    method: 'POST',
    url: '/v1/exams/:room/invitations',
    config: admins,
    schema: {
      summary: 'Make a token and a link for a fellow Proctor',
      description: 'The token cannot be revoked.',
      params,
      body: z.object({
        name: typedText(MAX_TYPED_NAME_LENGTH).optional(),
        hours: z
          .number()
          .positive()
          .max(MAX_INVITATION_HOURS)
          .optional()
          .describe('How long the token lasts. The default is 24.'),
      }),
      response: {
        201: z.object({
          token: z.string(),
          path: z.string().describe("The path of the room's wall, with the token."),
          expiresAt: z.number(),
        }),
      },
    },
    async handler({ params: { room }, body: { name = 'Invited Proctor', hours = 24 } }, reply) {
      await requireExam(context, room);
      const ttlMs = hours * 3_600_000;
      const token = await tokens.sign(
        { role: 'proctor', sub: `invited-${randomBytes(4).toString('hex')}`, name, room },
        ttlMs,
      );
      return reply
        .code(201)
        .send({ token, path: `/rooms/${encodeURIComponent(room)}#token=${token}`, expiresAt: clock.now() + ttlMs });
    },
  });
}

/** Makes a room id from the title, so that people can recognise it in a URL. */
function roomFor(title: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['exam'];
  return `${words.join('-').slice(0, 40)}-${randomBytes(4).toString('hex')}`;
}
