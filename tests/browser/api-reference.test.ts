import { lacks } from '@invigil/testing';
import { expect, it } from 'vitest';
import { ownStack, Stack } from '../support/stack.ts';
import { launchChromium, openPage } from './support/browser.ts';

it.skipIf(lacks('chromium'))('/docs shows the routes and tries one, with nothing from another origin', async (test) => {
  const [browser, stack] = await Promise.all([launchChromium(), ownStack(test, Stack.single())]);
  test.onTestFinished(() => browser.close());
  const { url } = stack.edges[0];
  const page = await openPage(browser, 'about:blank');
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));

  await page.goto(`${url}/docs`);
  await page.getByText('Create an exam').waitFor();
  await page.getByText('Whether the process is alive').click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.getByRole('button', { name: 'Execute' }).click();

  expect(await page.locator('.live-responses-table').innerText()).toContain('"status": "ok"');
  expect([...origins]).toEqual([url]);
  expect(page.problems).toEqual([]);
});
