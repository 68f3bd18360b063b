import { getOrCreate } from '@invigil/primitives';
import { ALERTS, InvigilError, ids, type Presence, roomDeleted } from '@invigil/protocol';
import { type App, type Context, principalOf, roomsOf, WATCHERS } from '@invigil/shared';
import { z } from 'zod';
import { mergePresence, remembered } from './presence.ts';

const presence = z.object({
  sentinel: z.string(),
  name: z.string(),
  online: z.boolean(),
  since: z.number(),
  alerts: z.array(z.enum(ALERTS)).optional(),
});

/**
 * Lists rooms and their Sentinels. These routes ask the ingests directly, so that the edge need not follow the rooms.
 */
export function addRoomRoutes(app: App, context: Context): void {
  const { registry } = context;
  const config = { access: WATCHERS };

  app.get(
    '/v1/rooms',
    {
      config,
      schema: {
        summary: 'The rooms that the token may see',
        response: { 200: z.object({ rooms: z.array(z.object({ room: z.string(), online: z.number() })) }) },
      },
    },
    async (request) => {
      const own = roomsOf(principalOf(request));
      const [known, reported] = await Promise.all([own ?? registry.rooms(), askIngests(context, own)]);
      const all = [...new Set([...known, ...reported.keys()])].sort();
      const isDeleted = await Promise.all(all.map((room) => registry.isDeleted(room)));
      const online = (room: string): number =>
        mergeBySentinel(reported.get(room) ?? []).filter((each) => each.online).length;
      return { rooms: all.filter((_, index) => !isDeleted[index]).map((room) => ({ room, online: online(room) })) };
    },
  );

  app.get(
    '/v1/rooms/:room',
    {
      config,
      schema: {
        summary: "A room's Sentinels",
        params: z.object({ room: ids.id }),
        response: { 200: z.object({ room: z.string(), sentinels: z.array(presence) }) },
      },
    },
    async ({ params: { room } }) => {
      if (await registry.isDeleted(room)) throw roomDeleted();
      const [known, reported] = await Promise.all([registry.sentinels(room), askIngests(context, [room])]);
      return { room, sentinels: mergeBySentinel([...known.map(remembered), ...(reported.get(room) ?? [])]) };
    },
  );
}

/** An ingest that does not answer is taken to be dead, and its Sentinels to be offline. */
async function askIngests({ bus }: Context, rooms: string[] | undefined): Promise<Map<string, Presence[]>> {
  if (!bus.isConnected) throw new InvigilError('unavailable', 'This edge cannot reach NATS. Try again.');
  const { answers } = await bus.ingests.askAll((ingest) => ingest.online(rooms));
  const reports = new Map<string, Presence[]>();
  for (const { room, sentinels } of answers.flat()) getOrCreate(reports, room, () => []).push(...sentinels);
  return reports;
}

function mergeBySentinel(reports: Presence[]): Presence[] {
  const bySentinel = new Map<string, Presence[]>();
  for (const report of reports) getOrCreate(bySentinel, report.sentinel, () => []).push(report);
  return [...bySentinel.values()].flatMap((each) => mergePresence(each) ?? []);
}
