import { InvigilError, ids, type Marker, schemas } from '@invigil/protocol';
import { type App, principalOf, toCsv, WATCHERS } from '@invigil/shared';
import { z } from 'zod';
import type { ExamContext } from '../context.ts';

const MAX_MARKERS = 10_000;
/** The latest time that a `Date` can hold. */
const LATEST_TIME = 8.64e15;

const config = { access: WATCHERS };
const base = '/v1/rooms/:room/markers';
const room = z.object({ room: ids.id });
const params = room.extend({ marker: ids.sessionId });
const marker = schemas.marker.omit({ removed: true });

export function addMarkerRoutes(app: App, { exams, registry, clock, journal }: ExamContext): void {
  const save = async (room: string, fields: Omit<Marker, 'version'>): Promise<Marker> => {
    const value = { ...fields, version: await exams.nextVersion(room, 'marker', fields.id) };
    await exams.write({ room, kind: 'marker', id: value.id, version: value.version, value });
    return value;
  };

  app.route({
    method: 'GET',
    url: base,
    config,
    schema: {
      summary: "A room's markers, in order of time",
      params: room,
      response: { 200: z.object({ markers: z.array(marker) }) },
    },
    handler: async ({ params }) => ({ markers: await exams.markers(params.room) }),
  });

  app.route({
    method: 'GET',
    url: `${base}.csv`,
    config,
    schema: {
      summary: "A room's markers as CSV",
      description: 'Times are in UTC. A cell that a spreadsheet would take for a formula begins with an apostrophe.',
      params: room,
    },
    async handler(request, reply) {
      const { room } = request.params;
      const [markers, roster, present] = await Promise.all([
        exams.markers(room),
        exams.roster(room),
        registry.sentinels(room),
      ]);
      const names = new Map([...present, ...roster].map(({ sentinel, name }) => [sentinel, name]));
      const rows = markers.map(({ time, sentinel, note, by }) => [
        new Date(time).toISOString(),
        names.get(sentinel) ?? sentinel,
        sentinel,
        note,
        by,
      ]);
      if (request.method === 'GET') journal.note(room, principalOf(request), 'exported_markers');
      reply.type('text/csv; charset=utf-8').header('content-disposition', 'attachment; filename="markers.csv"');
      return toCsv([['Time', 'Name', 'ID', 'Note', 'Marked by'], ...rows]);
    },
  });

  app.route({
    method: 'PUT',
    url: `${base}/:marker`,
    config,
    schema: {
      summary: 'Set a marker under a UUID of your own, or change its note',
      description: 'Markers work in any room, whether or not it has an exam. A room can have 10,000.',
      params,
      body: z.object({
        sentinel: ids.id,
        time: z
          .number()
          .min(0)
          .max(LATEST_TIME)
          .optional()
          .describe('The moment to mark. For a new marker the default is now.'),
        note: z.string().trim().max(2000).optional(),
      }),
      response: { 200: marker },
    },
    async handler(request) {
      const { room, marker: id } = request.params;
      const known = (await registry.fact(room, 'marker', id))?.value;
      if (!known && (await registry.countFacts(room, 'marker')) >= MAX_MARKERS) {
        throw new InvigilError(
          'too_large',
          `A room can have ${MAX_MARKERS} markers. Add to the note of one that it has.`,
        );
      }
      const { name, sub } = principalOf(request);
      const { sentinel, time = known?.time ?? clock.now(), note = known?.note ?? '' } = request.body;
      return save(room, { id, sentinel, time: Math.round(time), note, by: known?.by ?? (name || sub) });
    },
  });

  app.route({
    method: 'DELETE',
    url: `${base}/:marker`,
    config,
    schema: { summary: 'Remove a marker', params },
    async handler(request, reply) {
      const { room, marker: id } = request.params;
      const known = await registry.fact(room, 'marker', id);
      if (!known) throw new InvigilError('not_found', 'This room has no such marker. List its markers.');
      await save(room, { ...known.value, removed: true });
      journal.note(room, principalOf(request), 'removed_marker', known.value.sentinel);
      return reply.code(204).send();
    },
  });
}
