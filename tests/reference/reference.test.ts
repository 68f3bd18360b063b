// Each test generates a file of docs/reference, and fails if the committed one differs. `npm run reference` writes them.
import { lacksBrokers } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { ownStack, Stack } from '../support/stack.ts';
import { describeRoutes } from './openapi.ts';
import { commandsPage } from './pages/commands.ts';
import { httpApiPage } from './pages/http-api.ts';
import { messagesPage } from './pages/messages.ts';
import { metricsPage } from './pages/metrics.ts';
import { settingsPage } from './pages/settings.ts';

const expectFile = (name, text) => expect(text).toMatchFileSnapshot(`../../docs/reference/${name}`);

describe('the reference, which "npm run reference" renews, is current for', () => {
  it('routes', async (test) => {
    const stack = await ownStack(test, new Stack({}));
    const document = await describeRoutes(stack);

    await expectFile('openapi.json', `${JSON.stringify(document, null, 2)}\n`);
    await expectFile('http-api.md', httpApiPage(document));
    expect(Object.keys(document.paths)).toEqual(
      expect.arrayContaining(['/healthz', '/v1/ingest/{stream}', '/v1/recordings/{room}/{session}/{fragments}.m4s']),
    );
    expect((await (await fetch(`${stack.edges[0].url}/openapi.json`)).json()).openapi).toBe('3.1.0');
  });

  it('messages', () => expectFile('messages.md', messagesPage()));

  it('settings', () => expectFile('settings.md', settingsPage()));

  it('commands', () => expectFile('commands.md', commandsPage()));

  it.skipIf(lacksBrokers)('metrics and alerts', async (test) => {
    await expectFile('metrics.md', await metricsPage(await ownStack(test, Stack.brokers())));
  });
});
