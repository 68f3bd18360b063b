import { join } from 'node:path';
import files from '@fastify/static';
import type { App } from '@invigil/shared';
// An edge has only its own routes, so a test generates this from those of all the services.
import openApi from '../../../../docs/reference/openapi.json' with { type: 'json' };

const PAGES = {
  'index.html': ['/', '/signed-in', '/rooms/:room', '/rooms/:room/setup', '/rooms/:room/review'],
  'share.html': ['/share', '/join', '/join/:code'],
};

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

/** Serves the built console. Its pages hold nothing about anyone: they get that with the token in the link. */
export async function addPages(app: App, folder: string): Promise<void> {
  await app.register(files, { root: folder, serve: false });
  const options = { config: { access: 'public' }, schema: { hide: true } } as const;
  for (const [file, paths] of Object.entries(PAGES)) {
    for (const path of paths) app.get(path, options, (_, reply) => reply.headers(PAGE_HEADERS).sendFile(file));
  }
  app.get('/openapi.json', options, () => openApi);
  // An asset's name holds a hash of its content. A worker and an SVG take their policy from their own response.
  app.get<{ Params: { name: string } }>('/assets/:name', options, ({ params }, reply) =>
    reply.headers(PAGE_HEADERS).sendFile(params.name, join(folder, 'assets'), { immutable: true, maxAge: '1y' }),
  );
}
