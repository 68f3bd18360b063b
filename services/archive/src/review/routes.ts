import { ids, recordings } from '@invigil/protocol';
import { type App, toCsv } from '@invigil/shared';
import { z } from 'zod';
import { config, optional, ROOM, requireInOrder, room, times } from '../http/parameters.ts';
import type { Catalog } from '../store/catalog.ts';
import { absenceRows } from './absences.ts';
import { extentOf, readActivity, screenOf } from './screen.ts';

const DEFAULT_STEPS = 600;
const MAX_STEPS = 2000;

export function addReviewRoutes(app: App, catalog: Catalog): void {
  app.route({
    method: 'GET',
    url: `${ROOM}/activity`,
    config,
    schema: {
      summary: "When a Sentinel's screen was recorded, and how much it changed",
      params: room,
      querystring: times.extend({ sentinel: ids.id, steps: optional(z.coerce.number().int().min(1).max(MAX_STEPS)) }),
      response: { 200: recordings.activity },
    },
    async handler({ params, query }) {
      requireInOrder(query);
      const screen = screenOf(await catalog.openAll(params.room, query.sentinel));
      const extent = extentOf(screen);
      const from = query.from ?? Math.min(extent?.start ?? query.to ?? 0, query.to ?? Number.POSITIVE_INFINITY);
      const to = query.to ?? Math.max(from, extent?.end ?? from);
      return { from, to, ...(await readActivity(screen, { start: from, end: to }, query.steps ?? DEFAULT_STEPS)) };
    },
  });

  app.route({
    method: 'GET',
    url: `${ROOM}/absences.csv`,
    config,
    schema: { summary: "Every student's missing time, as CSV", params: room },
    async handler({ params }, reply) {
      const rows = await absenceRows(await catalog.attendance(params.room));
      reply.type('text/csv; charset=utf-8').header('content-disposition', 'attachment; filename="absences.csv"');
      return reply.send(toCsv(rows));
    },
  });
}
