// After changing a route, run `npm test -- tests/openapi --update` to write the document anew.
import { readFileSync } from 'node:fs';
import swagger from '@fastify/swagger';
import { HTTP_STATUS } from '@invigil/protocol';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { expect, it } from 'vitest';
import { ownStack, Stack } from '../support/stack.ts';

const { version, description } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));

const openapi = {
  openapi: '3.1.0',
  info: {
    title: 'Invigil',
    version,
    description: `${description}. The WebSockets /v1/ingest and /v1/live are not listed.`,
  },
  components: {
    securitySchemes: {
      header: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
      query: { type: 'apiKey', in: 'query', name: 'token' },
    },
    schemas: {
      Error: {
        type: 'object',
        required: ['code', 'message'],
        properties: { code: { type: 'string', enum: Object.keys(HTTP_STATUS) }, message: { type: 'string' } },
      },
    },
  },
};

/** Adds what follows from a route's `access`. */
function transform(route) {
  const { schema, url } = jsonSchemaTransform(route);
  const { access } = route.route.config;
  const guarded = Array.isArray(access) && {
    security: [{ header: [] }, { query: [] }],
    description: `Roles: ${access.join(', ')}.`,
  };
  return { url, schema: { ...schema, ...guarded } };
}

function withErrors({ openapiObject }) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } };
  for (const operation of Object.values(openapiObject.paths).flatMap(Object.values)) {
    operation.responses.default = { description: 'A failure, with its cause and cure', content };
  }
  return openapiObject;
}

it('edges serve an OpenAPI document that is generated from the schemas of all routes', async (test) => {
  const stack = await ownStack(test, new Stack({}));
  let app;
  const node = await stack.add('serve', {}, async (created) => {
    app = created;
    await app.register(swagger, { openapi, transform, transformObject: withErrors });
  });
  const document = app.swagger();

  await expect(`${JSON.stringify(document, null, 2)}\n`).toMatchFileSnapshot('../../docs/reference/openapi.json');

  expect(Object.keys(document.paths)).toEqual(
    expect.arrayContaining(['/v1/ingest/{stream}', '/v1/recordings/{room}/{session}/{fragments}.m4s']),
  );
  expect((await (await fetch(`${node.url}/openapi.json`)).json()).openapi).toBe('3.1.0');
});
