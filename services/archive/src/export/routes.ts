import { InvigilError, ids } from '@invigil/shared';
import type { App } from '@invigil/shared/node';
import contentDisposition from 'content-disposition';
import { z } from 'zod';
import { bySentinel, type Library } from '../library.ts';
import { config, ROOM, requireInOrder, room, times } from '../parameters.ts';
import type { Times } from '../reader.ts';
import { sendFile } from '../send-bytes.ts';
import { fileName } from './file-name.ts';
import { Plans, readPlanned } from './plans.ts';
import { cutReel, type Reel, readReels } from './reels.ts';

const listedFile = z.object({
  name: z.string(),
  path: z.string(),
  sentinel: z.string(),
  stream: z.string(),
  width: z.number().optional(),
  height: z.number().optional(),
  startTime: z.number(),
  endTime: z.number(),
  bytes: z.number(),
});

type ListedFile = z.infer<typeof listedFile>;

export function addExportRoutes(app: App, library: Library): void {
  const plans = new Plans();

  app.route({
    method: 'GET',
    url: `${ROOM}/exports`,
    config,
    schema: {
      summary: 'The MP4 files that a time of the recordings can be exported as',
      params: room,
      querystring: times,
      response: { 200: z.object({ files: z.array(listedFile) }) },
    },
    async handler({ params, query, socket }) {
      requireInOrder(query);
      const files: ListedFile[] = [];
      for (const readers of bySentinel(await library.openAll(params.room, query.sentinel)).values()) {
        if (socket.destroyed) break;
        for (const reel of await readReels(readers)) {
          const file = await describe(plans, params.room, reel, await pinned(reel, query));
          if (file) files.push(file);
        }
      }
      return { files };
    },
  });

  app.route({
    method: 'GET',
    url: `${ROOM}/exports/:file.mp4`,
    config,
    schema: {
      summary: 'An exported file, at the path that the list gives',
      params: room.extend({ file: z.string() }),
      querystring: times.extend({ sentinel: ids.id }),
    },
    async handler({ params, query }, reply) {
      requireInOrder(query);
      const reels = await readReels(await library.openAll(params.room, query.sentinel));
      const reel = reels.find(({ id }) => id === params.file);
      const cuts = reel ? await cutReel(reel, query) : [];
      const plan = reel && (await plans.of(params.room, reel, cuts, query.to));
      if (!reel || !plan) throw new InvigilError('not_found', 'There is no such export. List the exports again.');

      const name = fileName(reel, plan.startTime);
      reply.header('content-disposition', contentDisposition(name, { fallback: name.replace(/[^\w.-]/gu, '_') }));
      const readers = cuts.map(({ reader }) => reader);
      return sendFile(reply, {
        type: `${reel.tracks[0]?.type}/mp4`,
        size: plan.bytes,
        etag: `"${plan.key}"`,
        read: (part) => readPlanned(plan, readers, part),
      });
    },
  });
}

/** Ends the times at the newest fragment of a session that goes on, so that a listed file does not grow. */
async function pinned({ sources }: Reel, { from, to }: Times): Promise<Times> {
  const reader = sources.at(-1)?.reader;
  if (!reader || reader.summary.closed) return { from, to };
  const { startTime } = await reader.entry(reader.summary.fragments - 1);
  return { from, to: Math.min(to ?? Number.POSITIVE_INFINITY, Math.max(startTime, from ?? 0)) };
}

async function describe(
  plans: Plans,
  roomId: string,
  reel: Reel,
  { from, to }: Times,
): Promise<ListedFile | undefined> {
  const plan = await plans.of(roomId, reel, await cutReel(reel, { from, to }), to);
  if (!plan) return undefined;
  const { sentinel, stream, tracks } = reel;
  const { startTime, endTime, bytes } = plan;
  const query = new URLSearchParams({ sentinel });
  if (from !== undefined) query.set('from', String(from));
  if (to !== undefined) query.set('to', String(to));
  const path = `/v1/recordings/${encodeURIComponent(roomId)}/exports/${reel.id}.mp4?${query}`;
  const { width, height } = tracks[0] ?? {};
  return { name: fileName(reel, startTime), path, sentinel, stream, width, height, startTime, endTime, bytes };
}
