import { ids, schemas } from '@invigil/protocol';
import type { App, Context } from '@invigil/shared';
import { z } from 'zod';

const config = { access: ['admin'] } as const;
const { accessEntry, deletion } = schemas;

const newestFirst = (a: { time: number }, b: { time: number }): number => b.time - a.time;

export function addJournalRoutes(app: App, { registry }: Context): void {
  app.route({
    method: 'GET',
    url: '/v1/rooms/:room/journal',
    config,
    schema: {
      summary: 'Who has watched or exported what in a room, newest first, or who deleted it',
      params: z.object({ room: ids.id }),
      response: { 200: z.object({ entries: z.array(accessEntry), deletion: deletion.optional() }) },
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
