import { ids, schemas } from '@invigil/protocol';
import { type App, WATCHERS } from '@invigil/shared';
import { z } from 'zod';
import type { ExamContext } from '../context.ts';
import { requireExam } from '../exams/routes.ts';
import { tidy } from '../typed-text.ts';
import { readRosterFile } from './read-roster-file.ts';
import { type Listed, toRoster } from './roster.ts';
import { unreadable } from './text-encoding.ts';

const url = '/v1/exams/:room/roster';
const params = z.object({ room: ids.id });
const students = z.array(schemas.student);
const given = z.object({
  students: z.array(
    z.object({
      sentinel: ids.id.optional().describe("A student number, or a learning platform's id."),
      name: z.string(),
    }),
  ),
});

/** These routes need a Fastify scope of their own, because they read any body that is not JSON as a file. */
export function addRosterRoutes(app: App, context: ExamContext): void {
  const { exams } = context;
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes, done) => {
    try {
      const { encoding } = request.query as { encoding?: unknown };
      const file = readRosterFile(bytes as Buffer, typeof encoding === 'string' && encoding ? encoding : undefined);
      if (file.students.length === 0) throw unreadable('This file has no students. Check that it is the right one.');
      files.set(request, file);
      done(null, { students: [] });
    } catch (error) {
      done(error as Error);
    }
  });
  const files = new WeakMap<object, { students: Listed[]; notes: string[] }>();

  app.get(
    url,
    {
      config: { access: WATCHERS },
      schema: { summary: "An exam's roster", params, response: { 200: z.object({ students }) } },
    },
    async (request) => ({
      students: await exams.roster(request.params.room),
    }),
  );

  app.route({
    method: 'PUT',
    url,
    config: { access: ['admin'] },
    schema: {
      summary: 'Replace the roster',
      description:
        'The body is JSON, or under any other content type a file of up to 1 MiB with CSV or lines of names. ' +
        'A roster can have 2,000 students.',
      params,
      querystring: z.looseObject({
        encoding: z
          .string()
          .optional()
          .describe('The encoding of a file that is not UTF-8 or UTF-16, such as `windows-1250`.'),
      }),
      body: given,
      response: { 200: z.object({ students, notes: z.array(z.string()).describe('What the uploader should check.') }) },
    },
    async handler(request) {
      const { room } = await requireExam(context, request.params.room);
      const listed = request.body.students.map(({ sentinel, name }, index) => ({
        sentinel,
        name: tidy(name),
        place: `Student ${index + 1}`,
      }));
      const { students, notes } = files.get(request) ?? { students: listed, notes: [] };
      const value = toRoster(students);
      await exams.write({ room, kind: 'roster', id: '', version: await exams.nextVersion(room, 'roster'), value });
      return { students: value, notes };
    },
  });
}
