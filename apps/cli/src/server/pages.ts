import { join } from 'node:path';
import files from '@fastify/static';
import type { App } from '@invigil/shared';
// An edge lacks the routes of the other services, so `npm run reference` generates this document ahead of time.
import openApi from '../../../../docs/reference/openapi.json' with { type: 'json' };

export const PAGES: ReadonlyArray<{ path: string; file: string; description: string }> = [
  { path: '/', file: 'index.html', description: 'The exams and rooms that the token opens.' },
  { path: '/signed-in', file: 'index.html', description: 'The page that the sign-in provider sends people back to.' },
  { path: '/rooms/:room', file: 'index.html', description: "A room's wall of live screens." },
  { path: '/rooms/:room/setup', file: 'index.html', description: "An exam's code and roster." },
  { path: '/rooms/:room/review', file: 'index.html', description: "An exam's timeline and replay." },
  { path: '/share', file: 'share.html', description: "The page of a student who has a Sentinel's token." },
  { path: '/join', file: 'share.html', description: 'The page on which a student types a join code.' },
  { path: '/join/:code', file: 'share.html', description: "The student's page, with the join code filled in." },
  { path: '/docs', file: 'docs.html', description: 'The reference of the HTTP API. Requests can be tried from it.' },
];

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  'media-src blob:',
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

const PAGE_HEADERS = {
  'content-security-policy': POLICY.join('; '),
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

/** The stylesheet of Swagger UI holds its icons as data: URLs. */
const DOCS_HEADERS = {
  ...PAGE_HEADERS,
  'content-security-policy': POLICY.join('; ').replace("img-src 'self'", "img-src 'self' data:"),
};

/** Serves the built console. The pages are public because they hold no data: they fetch it with the user's token. */
export async function addPages(app: App, folder: string): Promise<void> {
  await app.register(files, { root: folder, serve: false });
  const options = { config: { access: 'public' }, schema: { hide: true } } as const;
  for (const { path, file } of PAGES) {
    const headers = file === 'docs.html' ? DOCS_HEADERS : PAGE_HEADERS;
    app.get(path, options, (_, reply) => reply.headers(headers).sendFile(file));
  }
  app.get('/openapi.json', options, () => openApi);
  // Assets can be cached for good, because each name holds a hash of the content. They get the policy too, because a
  // worker and an SVG take theirs from their own response.
  app.get<{ Params: { name: string } }>('/assets/:name', options, ({ params }, reply) =>
    reply.headers(PAGE_HEADERS).sendFile(params.name, join(folder, 'assets'), { immutable: true, maxAge: '1y' }),
  );
}
