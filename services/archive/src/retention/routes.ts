import { type App, personOf, principalOf } from '@invigil/shared';
import { ROOM, room } from '../http/parameters.ts';
import type { RoomDeleter } from './room-deleter.ts';

export function addDeletionRoute(app: App, deleter: RoomDeleter): void {
  app.route({
    method: 'DELETE',
    url: ROOM,
    config: { access: ['admin'] },
    schema: {
      summary: 'Delete a room and all its recordings, for good',
      description: "The room's id cannot be used again.",
      params: room,
    },
    async handler(request, reply) {
      await deleter.delete(request.params.room, personOf(principalOf(request)));
      return reply.code(204).send();
    },
  });
}
