import { InvigilError, ids, type ListedFile, recordings } from '@invigil/protocol';
import type { App } from '@invigil/shared';
import contentDisposition from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { MANIFEST_SUFFIX } from '../evidence/manifest.ts';
import { config, optional, ROOM, requireInOrder, room, times } from '../http/parameters.ts';
import { sendFile } from '../http/send-bytes.ts';
import { bySentinel, type Catalog } from '../store/catalog.ts';
import type { Times } from '../store/reader.ts';
import { fileName } from './file-name.ts';
import type { ManifestSigner, PlannedExport } from './manifest-signer.ts';
import { PlanCache, readPlanned } from './plans.ts';
import { excerptsOf, groupSessions, type SessionGroup } from './session-groups.ts';

export function addExportRoutes(app: App, catalog: Catalog, signer: ManifestSigner): void {
  const plans = new PlanCache();
  const find = async (
    params: { room: string; file: string },
    query: Times & { sentinel: string },
  ): Promise<PlannedExport> => {
    requireInOrder(query);
    const groups = await groupSessions(await catalog.openAll(params.room, query.sentinel));
    const group = groups.find(({ id }) => id === params.file);
    const excerpts = group ? await excerptsOf(group, query) : [];
    const plan = group && (await plans.of(params.room, group, excerpts, query.to));
    if (!group || !plan) throw new InvigilError('not_found', 'There is no such export. List the exports again.');
    return { room: params.room, group, excerpts, plan };
  };

  app.route({
    method: 'GET',
    url: `${ROOM}/exports`,
    config,
    schema: {
      summary: 'The MP4 files that a time of the recordings can be exported as',
      params: room,
      querystring: times,
      response: { 200: z.object({ files: z.array(recordings.listedFile) }) },
    },
    async handler({ params, query, socket }) {
      requireInOrder(query);
      const files: ListedFile[] = [];
      for (const readers of bySentinel(await catalog.openAll(params.room, query.sentinel)).values()) {
        if (socket.destroyed) break;
        for (const group of await groupSessions(readers)) {
          const file = await describe(plans, params.room, group, await fixedRange(group, query));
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
      const { group, excerpts, plan } = await find(params, query);
      attach(reply, fileName(group, plan.startTime));
      const readers = excerpts.map(({ reader }) => reader);
      return sendFile(reply, {
        type: `${group.tracks[0]?.type}/mp4`,
        size: plan.bytes,
        etag: `"${plan.key}"`,
        read: (part) => readPlanned(plan, readers, part),
      });
    },
  });

  app.route({
    method: 'GET',
    url: `${ROOM}/exports/:file/manifest.json`,
    config,
    schema: {
      summary: "An exported file's signed manifest, at the path that the list gives",
      params: room.extend({ file: z.string() }),
      querystring: times.extend({ sentinel: ids.id, version: optional(z.string()) }),
    },
    async handler({ params, query }, reply) {
      const exported = await find(params, query);
      const { group, plan } = exported;
      if (query.version !== undefined && query.version !== plan.key) {
        throw new InvigilError('not_found', 'More was recorded since this export was listed. Export it again.');
      }
      const manifest = await signer.sign(exported);
      attach(reply, fileName(group, plan.startTime) + MANIFEST_SUFFIX);
      return reply.type('application/json').send(manifest);
    },
  });
}

function attach(reply: FastifyReply, name: string): void {
  reply.header('content-disposition', contentDisposition(name, { fallback: name.replace(/[^\w.-]/gu, '_') }));
}

/** While a session is still open, the range ends at its newest fragment, so that a listed file does not grow. */
async function fixedRange({ sources }: SessionGroup, { from, to }: Times): Promise<Times> {
  const reader = sources.at(-1)?.reader;
  if (!reader || reader.summary.closed) return { from, to };
  const { startTime } = await reader.entry(reader.summary.fragments - 1);
  return { from, to: Math.min(to ?? Number.POSITIVE_INFINITY, Math.max(startTime, from ?? 0)) };
}

async function describe(
  plans: PlanCache,
  roomId: string,
  group: SessionGroup,
  { from, to }: Times,
): Promise<ListedFile | undefined> {
  const plan = await plans.of(roomId, group, await excerptsOf(group, { from, to }), to);
  if (!plan) return undefined;
  const { sentinel, stream, tracks } = group;
  const { startTime, endTime, bytes } = plan;
  const query = new URLSearchParams({ sentinel });
  if (from !== undefined) query.set('from', String(from));
  if (to !== undefined) query.set('to', String(to));
  const base = `/v1/recordings/${encodeURIComponent(roomId)}/exports/${group.id}`;
  const [name, path] = [fileName(group, startTime), `${base}.mp4?${query}`];
  const manifest = { name: name + MANIFEST_SUFFIX, path: `${base}/manifest.json?${query}&version=${plan.key}` };
  const { width, height } = tracks[0] ?? {};
  return { name, path, manifest, sentinel, stream, width, height, startTime, endTime, bytes };
}
