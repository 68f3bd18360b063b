import { type AccessAction, messageOf } from '@invigil/protocol';
import { type AccessJournal, type App, type Log, principalOf } from '@invigil/shared';
import type { Catalog } from '../store/catalog.ts';

interface Asked {
  Params: { room: string; session?: string };
  Querystring: { sentinel?: string };
}

/** Requests for lists, indexes and init segments are not audited, because they show nothing of a screen. */
function actionOf(route: string): AccessAction | undefined {
  if (route.endsWith('/absences.csv')) return 'exported_absences';
  if (route.includes('/exports/')) return 'exported';
  return route.endsWith('.m4s') || route.endsWith('/media.mp4') ? 'replayed' : undefined;
}

/** Writes to the access journal whenever a route of this scope hands out media or an exported file. */
export function auditRoutes(app: App, catalog: Catalog, journal: AccessJournal, log: Log): void {
  app.addHook<unknown, Asked>('onSend', async (request, reply) => {
    const action = actionOf(request.routeOptions.url ?? '');
    if (!action || request.method !== 'GET' || reply.statusCode >= 300) return;
    const { room, session } = request.params;
    const note = (sentinel?: string): void => journal.note(room, principalOf(request), action, sentinel);
    if (action === 'exported_absences') return note();
    if (request.query.sentinel !== undefined || session === undefined) return note(request.query.sentinel);
    catalog.open(room, session).then(
      ({ summary }) => note(summary.sentinel),
      (error: unknown) => {
        log.warn({ room }, `A replay is noted for the whole room, as its Sentinel is not known: ${messageOf(error)}`);
        note();
      },
    );
  });
}
