import { InvigilError, ids, recordings } from '@invigil/protocol';
import { type App, queryToken } from '@invigil/shared';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { config, optional, owner, ROOM, room, times } from '../http/parameters.ts';
import { sendBytes } from '../http/send-bytes.ts';
import type { Catalog } from '../store/catalog.ts';
import { playlist } from './playlist.ts';

const PAGE_FRAGMENTS = 2000;
const SESSION = `${ROOM}/:session`;

const params = room.extend({ session: ids.sessionId });

export function addPlaybackRoutes(app: App, catalog: Catalog): void {
  const open = ({ params, query }: { params: { room: string; session: string }; query: { sentinel?: string } }) =>
    catalog.open(params.room, params.session, query.sentinel);

  app.route({
    method: 'GET',
    url: ROOM,
    config,
    schema: {
      summary: "A room's recordings, oldest first",
      params: room,
      querystring: owner,
      response: { 200: z.object({ sessions: z.array(recordings.listedSession) }) },
    },
    async handler({ params, query: { sentinel } }) {
      return { sessions: (await catalog.openAll(params.room, sentinel)).map(({ summary }) => summary) };
    },
  });

  app.route({
    method: 'GET',
    url: `${SESSION}/fragments`,
    config,
    schema: {
      summary: 'The fragments that start between two times, a page at a time',
      description: 'Both times are included. A page has 2,000 fragments, and `next` is the path of the following page.',
      params,
      querystring: times.extend({ position: optional(z.coerce.number().int().min(0)) }),
      response: { 200: z.object({ fragments: z.array(recordings.listedFragment), next: z.string().optional() }) },
    },
    async handler(request) {
      const reader = await open(request);
      const { from, to, sentinel, position = 0 } = request.query;
      const all = await reader.starting({ from, to });
      const start = Math.max(all.start, position);
      const end = Math.min(all.end, start + PAGE_FRAGMENTS);
      const fragments = [];
      for await (const chunk of reader.entries({ start, end })) fragments.push(...chunk);
      const path = `/v1/recordings/${encodeURIComponent(request.params.room)}/${request.params.session}/fragments`;
      return {
        fragments,
        next: end < all.end ? path + queryFor(request, { from, to, sentinel, position: end }) : undefined,
      };
    },
  });

  app.route({
    method: 'GET',
    url: `${SESSION}/init.mp4`,
    config,
    schema: { summary: 'The init segment', params, querystring: owner },
    async handler(request, reply) {
      const reader = await open(request);
      return sendBytes(reply, reader, [reader.init]);
    },
  });

  app.route({
    method: 'GET',
    url: `${SESSION}/:fragments.m4s`,
    config,
    schema: {
      summary: 'One fragment, as 000142, or several, as 000142-000151',
      params: params.extend({ fragments: z.string() }),
      querystring: owner,
    },
    async handler(request, reply) {
      const reader = await open(request);
      const [, first, last = first] = request.params.fragments.match(/^(\d{1,10})(?:-(\d{1,10}))?$/) ?? [];
      const positions = first && (await reader.numbered(Number(first), Number(last)));
      if (!positions) throw new InvigilError('not_found', 'This recording has no such fragment. List its fragments.');
      return sendBytes(reply, reader, [await reader.bytesOf(positions)]);
    },
  });

  app.route({
    method: 'GET',
    url: `${SESSION}/media.mp4`,
    config,
    schema: {
      summary: 'The recording, or a part of it, as one MP4',
      description:
        'A part runs from the last join fragment that starts by `from` to the last fragment that starts by `to`.',
      params,
      querystring: times,
    },
    async handler(request, reply) {
      const reader = await open(request);
      return sendBytes(reply, reader, [reader.init, await reader.bytesOf(await reader.playing(request.query))]);
    },
  });

  app.route({
    method: 'GET',
    url: `${SESSION}/index.m3u8`,
    config,
    schema: {
      summary: 'The recording, or a part of it, as HLS',
      description:
        "The playlist ends with `EXT-X-ENDLIST` when nothing more can come. Its URLs repeat the request's `?token=`.",
      params,
      querystring: times,
    },
    async handler(request, reply) {
      const reader = await open(request);
      const positions = await reader.playing(request.query);
      const text = await playlist(reader.entries(positions), {
        query: queryFor(request, { sentinel: request.query.sentinel }),
        isComplete: reader.summary.closed || positions.end < reader.summary.fragments,
      });
      return reply.type('application/vnd.apple.mpegurl').send(text);
    },
  });
}

/** Builds the query of a follow-up URL. It repeats `?token=`, because a client that used it cannot set headers. */
function queryFor(request: FastifyRequest, values: Record<string, string | number | undefined>): string {
  const given = Object.entries({ ...values, token: queryToken(request) }).filter(([, value]) => value !== undefined);
  return given.length > 0 ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : '';
}
