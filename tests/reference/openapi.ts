// Builds the OpenAPI document from the schemas of the routes.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import swagger from '@fastify/swagger';
import { HTTP_STATUS } from '@invigil/protocol';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { version } from '../../package.json' with { type: 'json' };

/** A route belongs to the last group that matches its path. */
const GROUPS = [
  { name: 'Sending', paths: /^\/v1\/ingest/, description: 'Ingests serve these routes.' },
  { name: 'Watching', paths: /^\/v1\/(rooms|live)/, description: 'Edges serve these routes.' },
  {
    name: 'Recordings',
    paths: /^\/v1\/recordings/,
    description:
      'Any archive serves these routes for all shards. A recording is listed from its first stored ' +
      'fragment, and can be read while its session runs. The routes that answer with media honour a single ' +
      '`Range`. An empty parameter counts as not given. If two Sentinels of a room have used one session ' +
      'id, the routes mean the recording that began first, and `sentinel` picks the other.',
  },
  {
    name: 'Review and export',
    paths: /\/(activity|absences|exports)/,
    description: 'Any archive serves these routes for all shards.',
  },
  {
    name: 'Exams',
    paths: /^\/v1\/exams/,
    description:
      'Edges serve these routes. A change is answered once it is as safe as an acknowledged fragment. While ' +
      'Redis is down, they answer 503.',
  },
  {
    name: 'Joining',
    paths: /^\/v1\/join/,
    description: 'Edges serve these routes, which turn a join code into a seat.',
  },
  { name: 'Markers', paths: /\/markers/, description: 'Edges serve these routes.' },
  { name: 'Journal', paths: /\/(journal|deletions)/, description: 'Edges serve these routes.' },
  {
    name: 'Signing in',
    paths: /^\/v1\/sign-in/,
    description:
      'Edges serve these routes, which give a token to a person whom an OpenID Connect provider has identified.',
  },
  {
    name: 'Health',
    paths: /^\/(healthz|readyz|metrics)/,
    description: 'Each process answers these routes for itself.',
  },
];

const openapi = {
  openapi: '3.1.0',
  info: {
    title: 'Invigil',
    version,
    description:
      'Send a token as `Authorization: Bearer TOKEN`, or as `?token=TOKEN` from a program that cannot set ' +
      'headers. Percent-encode ids in paths. Times are milliseconds since 1970. A failure has a JSON body ' +
      'with `code` and `message`. Pages on any origin may call the `/v1` routes. The WebSockets ' +
      '`/v1/ingest` and `/v1/live` are not listed here.',
    'x-generated-by': 'npm run reference',
  },
  tags: GROUPS.map(({ name, description }) => ({ name, description })),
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

/** Adds a route's group, and the roles that may use it. */
function transform(route) {
  const { schema, url } = jsonSchemaTransform(route);
  if (schema.hide) return { url, schema };
  const group = GROUPS.findLast(({ paths }) => paths.test(url));
  if (!group) throw new Error(`${url} is in no group. Add it to GROUPS in tests/reference/openapi.ts.`);
  const { access } = route.route.config;
  const isGuarded = Array.isArray(access);
  const description = [schema.description, isGuarded ? `Roles: ${access.join(', ')}.` : 'No token is needed.'];
  return {
    url,
    schema: {
      ...schema,
      tags: [group.name],
      description: description.filter(Boolean).join('\n\n'),
      ...(isGuarded && { security: [{ header: [] }, { query: [] }] }),
    },
  };
}

function withErrors({ openapiObject }) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } };
  for (const operation of Object.values(openapiObject.paths).flatMap(Object.values)) {
    for (const response of Object.values(operation.responses)) {
      if (response.description === 'Default Response') response.description = 'The request succeeded.';
    }
    operation.responses.default = { description: 'The request failed. The message says why, and what to do.', content };
  }
  return openapiObject;
}

/** No one service of a cluster has all the routes, so this starts `serve` in the stack and describes that. */
export async function describeRoutes(stack) {
  let app;
  // Swagger sees only the routes that are added after it, so it is registered as soon as Fastify creates the server.
  const register = ({ fastify }) => {
    app = fastify;
    app.register(swagger, { openapi, transform, transformObject: withErrors });
  };
  subscribe('fastify.initialization', register);
  await stack.add('serve').finally(() => unsubscribe('fastify.initialization', register));
  return app.swagger();
}
