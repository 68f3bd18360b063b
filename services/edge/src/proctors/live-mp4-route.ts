import type { ServerResponse } from 'node:http';
import type { Cancel } from '@invigil/primitives';
import { InvigilError, ids, mediaOf } from '@invigil/protocol';
import { type App, type Client, principalOf, retainUntilWritten, WATCHERS } from '@invigil/shared';
import { z } from 'zod';
import type { EdgeDependencies } from '../dependencies.ts';
import type { LiveSession } from '../windows/live-session.ts';
import type { Cursor } from './send-or-skip.ts';

export function addLiveMp4Route(app: App, dependencies: EdgeDependencies): void {
  app.get(
    '/v1/live/:room/:sentinel/:stream.mp4',
    {
      config: { access: WATCHERS },
      exposeHeadRoute: false,
      schema: {
        summary: 'The live session as one growing MP4',
        params: z.object({ room: ids.id, sentinel: ids.id, stream: ids.streamName }),
      },
    },
    async (request, reply) => {
      const { params } = request;
      dependencies.clients.requireOpen();
      const { room, release } = await dependencies.rooms.acquire(params.room);
      const sentinel = room.sentinel(params.sentinel);
      const session = sentinel.live.find(({ info }) => info.stream === params.stream);
      if (!session?.init || reply.raw.destroyed) {
        release();
        throw (
          sentinel.absence ?? new InvigilError('unknown_stream', 'This Sentinel has no such live stream. Try "screen".')
        );
      }
      const client: Client = { sendAway: () => void reply.raw.end() };
      reply.raw.once('close', () => {
        release();
        dependencies.clients.delete(client);
      });
      // The node may have become full while the room was being fetched, so this checks again.
      dependencies.clients.add(client);
      dependencies.journal.note(params.room, principalOf(request), 'watched', params.sentinel);
      reply.hijack();
      reply.raw.writeHead(200, { 'content-type': session.info.mimeType, 'cache-control': 'no-store' });
      reply.raw.write(session.init);
      streamSession(session, reply.raw, dependencies);
    },
  );
}

/** Writes fragments as fast as the player reads them. A player that falls behind is skipped to the newest keyframe. */
function streamSession(session: LiveSession, response: ServerResponse, { context }: EdgeDependencies): void {
  let cursor: Cursor = 'latest';
  let cancelStall: Cancel | undefined;
  const pump = (): void => {
    while (!cancelStall && !response.writableEnded) {
      const step = session.step(cursor);
      if (step.kind === 'wait') return;
      if (step.kind === 'end') response.end();
      else {
        const { sequence, frame } = step.fragment;
        cursor = sequence + 1;
        if (response.write(mediaOf(frame), retainUntilWritten(frame))) continue;
      }
      cancelStall = context.clock.after(context.limits.proctorTimeoutMs, () => response.destroy());
    }
  };
  const stopReading = session.read(pump);
  response.on('drain', () => {
    cancelStall?.();
    cancelStall = undefined;
    pump();
  });
  response.once('close', () => {
    cancelStall?.();
    stopReading();
  });
  pump();
}
