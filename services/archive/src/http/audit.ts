import { type AccessAction, messageOf } from '@invigil/protocol';
import { type AccessJournal, type App, type Log, personOf, principalOf } from '@invigil/shared';
import type { Deletions } from '../retention/room-deleter.ts';
import type { Library } from '../store/catalog.ts';

interface Asked {
  Params: { room: string; session?: string };
  Querystring: { sentinel?: string };
}

/** Lists, indexes and init segments show nothing of a screen. */
function actionOf(route: string): AccessAction | undefined {
  if (route.endsWith('/absences.csv')) return 'exported_absences';
  if (route.includes('/exports/')) return 'exported';
  return route.endsWith('.m4s') || route.endsWith('/media.mp4') ? 'replayed' : undefined;
}

/** Puts the caller's name to the deletions that the routes of this scope make. */
export function auditDeletions(app: App, deletions: Deletions): void {
  app.addHook<Asked>('preHandler', (request, _reply, done) => {
    if (request.method === 'DELETE') deletions.askedBy(request.params.room, personOf(principalOf(request)));
    done();
  });
}

/** Notes who is given media or a file by the routes of this scope. */
export function auditRoutes(app: App, library: Library, journal: AccessJournal, log: Log): void {
  app.addHook<unknown, Asked>('onSend', async (request, reply) => {
    const action = actionOf(request.routeOptions.url ?? '');
    if (!action || request.method !== 'GET' || reply.statusCode >= 300) return;
    const { room, session } = request.params;
    const note = (sentinel?: string): void => journal.note(room, principalOf(request), action, sentinel);
    if (action === 'exported_absences') return note();
    if (request.query.sentinel !== undefined || session === undefined) return note(request.query.sentinel);
    library.open(room, session).then(
      ({ summary }) => note(summary.sentinel),
      (error: unknown) => {
        log.warn({ room }, `A replay is noted for the whole room, as its Sentinel is not known: ${messageOf(error)}`);
        note();
      },
    );
  });
}
