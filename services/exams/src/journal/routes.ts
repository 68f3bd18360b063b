import { ACCESS_ACTIONS, ids } from '@invigil/protocol';
import type { App, Context } from '@invigil/shared';
import { z } from 'zod';

const config = { access: ['admin'] } as const;
const person = z.object({ sub: z.string(), name: z.string().optional(), role: z.string() });
const deletion = z.object({ digest: z.string(), time: z.number(), by: person.optional() });
const entry = z.object({
  id: z.string(),
  time: z.number(),
  action: z.enum(ACCESS_ACTIONS),
  by: person,
  sentinels: z.array(z.string()).optional(),
});

const newestFirst = (a: { time: number }, b: { time: number }): number => b.time - a.time;

export function addJournalRoutes(app: App, { registry }: Context): void {
  app.route({
    method: 'GET',
    url: '/v1/rooms/:room/journal',
    config,
    schema: {
      summary: 'Who has watched or exported what in a room, newest first, or who deleted it',
      params: z.object({ room: ids.id }),
      response: { 200: z.object({ entries: z.array(entry), deletion: deletion.optional() }) },
    },
    async handler({ params: { room } }) {
      const [facts, deletion] = await Promise.all([registry.facts(room, 'access'), registry.deletion(room)]);
      return { entries: facts.map(({ value }) => value).sort(newestFirst), deletion };
    },
  });

  app.route({
    method: 'GET',
    url: '/v1/deletions',
    config,
    schema: {
      summary: 'When rooms were deleted and by whom, newest first',
      response: { 200: z.object({ deletions: z.array(deletion) }) },
    },
    handler: async () => ({ deletions: (await registry.deletions()).sort(newestFirst) }),
  });
}
