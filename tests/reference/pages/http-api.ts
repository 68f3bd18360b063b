import { PAGES } from '@invigil/cli/pages';
import { fieldRow, fieldRows } from '../fields.ts';
import { code, page, sentence, table } from '../markdown.ts';

export function httpApiPage({ info, tags, paths }) {
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ route: `${method.toUpperCase()} ${path}`, ...operation })),
  );
  return page(
    'HTTP API',
    'the schemas of the routes',
    info.description,
    'See [tokens](protocol.md#tokens), [error codes](messages.md#errors) and [the WebSocket messages](messages.md). ' +
      'Edges serve this reference at `/docs`, and as [an OpenAPI document](openapi.json) at `/openapi.json`.',
    tags.map(({ name }) => `[${name}](#${name.toLowerCase().replaceAll(' ', '-')})`).join(' · '),
    tags.map(({ name, description }) => [
      `## ${name}`,
      description,
      operations.filter((operation) => operation.tags.includes(name)).map(section),
    ]),
    '## Pages',
    'Edges serve these pages. Add `#token=TOKEN` to sign in. The page moves the token out of the address bar, and ' +
      'keeps it for that tab.',
    table(
      ['Path', 'Page'],
      PAGES.map(({ path, description }) => [code(path.replace(/:(\w+)/g, '{$1}')), description]),
    ),
  );
}

function section({ route, summary, description, parameters = [], requestBody, responses }) {
  // The heading already shows the parameters of the path, so they get a row only if there is more to say.
  const listed = parameters.filter((parameter) => parameter.in === 'query' || parameter.description);
  const [status, answer] = Object.entries(responses)[0];
  const fieldsOf = (message) => fieldRows(message?.content?.['application/json']?.schema ?? {});
  return [
    `### ${code(route)}`,
    `${sentence(summary)} ${description}`,
    table(
      ['Parameter', 'Type', 'Meaning'],
      listed.map(({ name, schema, required, description }) => fieldRow(name, { ...schema, description }, required)),
    ),
    table(['Body', 'Type', 'Meaning'], fieldsOf(requestBody)),
    table([`Answer (${status})`, 'Type', 'Meaning'], fieldsOf(answer)),
  ];
}
