import {
  ERROR_CAUSES,
  HTTP_STATUS,
  proctorNotice,
  proctorRequest,
  sentinelNotice,
  sentinelRequest,
} from '@invigil/protocol';
import { fieldRows } from '../fields.ts';
import { code, page, table } from '../markdown.ts';

export function messagesPage() {
  const isCommon = (message, a, b) => a.options.includes(message) && b.options.includes(message);
  const shared = (a, b) => a.options.filter((message) => isCommon(message, a, b)).map(section);
  const own = (a, b) => a.options.filter((message) => !isCommon(message, a, b)).map(section);
  return page(
    'Messages',
    'the schemas in `packages/protocol`',
    'These are the text messages of the two WebSockets: Sentinels send on `/v1/ingest`, and Proctors watch on ' +
      '`/v1/live`. Each message is a JSON object whose `type` is the name in its heading. [Protocol](protocol.md) ' +
      'has the tokens, the binary messages and the rules that span several messages.',
    ['## From any client', shared(sentinelRequest, proctorRequest)],
    ['## To any client', shared(sentinelNotice, proctorNotice)],
    ['## From a Sentinel', own(sentinelRequest, proctorRequest)],
    ['## To a Sentinel', own(sentinelNotice, proctorNotice)],
    ['## From a Proctor', own(proctorRequest, sentinelRequest)],
    ['## To a Proctor', own(proctorNotice, sentinelNotice)],
    '## Errors',
    'The WebSockets and the [HTTP API](http-api.md) use the same codes. [Settings](settings.md#limits) lists the limits.',
    table(
      ['Code', 'HTTP status', 'Cause'],
      Object.entries(ERROR_CAUSES).map(([name, cause]) => [code(name), HTTP_STATUS[name], cause]),
    ),
  );
}

function section(message) {
  const {
    properties: { type, ...properties },
    required,
    description,
  } = message.toJSONSchema({ io: 'input' });
  return [
    `### ${code(type.const)}`,
    description,
    table(['Field', 'Type', 'Meaning'], fieldRows({ properties, required })),
  ];
}
