// Builds the image, starts docker-compose.yml and uses it as a teacher would. This needs a Docker engine, so it is
// not part of `npm test`. The containers and volumes form a Compose project of their own, which is removed at the end.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './free-port.js';
import { findCompose, hasDocker } from './system-tools.js';
import { root } from './workspace.js';

const STUDENTS = 12;
const COMMAND_MS = 10 * 60_000;
const WAIT_MS = 90_000;

const [command, ...composeArgs] = findCompose() ?? [];
if (!command || !hasDocker()) {
  console.error('This test needs a running Docker engine, and Compose.');
  process.exit(1);
}
const port = await freePort();
const url = `http://127.0.0.1:${port}`;

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
process.on('exit', (code) => {
  if (code !== 0) console.error(compose('logs', '--no-color', '--tail', '50'));
  compose('down', '--volumes', '--rmi', 'local');
});

compose('up', '--detach', '--build');
const link = compose('exec', '-T', 'edge', 'invigil', 'link', '--url', url);
const [, token] = link.match(/#token=(\S+)/) ?? assert.fail('The link has no token.');

await eventually('the console is served', async () => assert.match(await (await get('/')).text(), /<html/));
await eventually('metrics are not public', async () => assert.ok(!(await fetch(`${url}/metrics`)).ok));
await everybodyIsLiveAndRecorded();

compose('up', '--detach', '--scale', 'ingest=2', '--scale', 'edge=3', '--scale', 'archive=2');
await eventually('the second archive is a shard', () => {
  assert.equal(compose('exec', '-T', 'edge', 'invigil', 'shards').match(/\bup\b/g)?.length, 2);
});
await everybodyIsLiveAndRecorded();

const logs = compose('logs', '--no-color');
assert.match(logs, /To sign in, run: docker compose exec edge invigil link/);
assert.doesNotMatch(logs, /eyJ[\w-]+\.eyJ/, 'A token is in a log.');

const { session } = (await recordings())[0] ?? assert.fail('Nothing was recorded.');
compose('down');
compose('up', '--detach', '--scale', 'archive=2');
await eventually('the link and the recordings outlast the containers', async () => {
  assert.ok((await (await get(`/v1/recordings/demo/${session}/media.mp4`)).arrayBuffer()).byteLength > 0);
});

async function everybodyIsLiveAndRecorded() {
  await eventually('every student is online', async () => {
    /** @type {{ sentinels: Array<{ online: boolean }> }} */
    const { sentinels } = await (await get('/v1/rooms/demo')).json();
    assert.equal(sentinels.filter(({ online }) => online).length, STUDENTS);
  });
  const since = Date.now();
  await eventually('every student is being recorded', async () => {
    const growing = (await recordings()).filter(({ endTime }) => endTime > since);
    assert.equal(new Set(growing.map(({ sentinel }) => sentinel)).size, STUDENTS);
  });
}

/** @returns {Promise<Array<{ session: string, sentinel: string, endTime: number }>>} */
async function recordings() {
  return (await (await get('/v1/recordings/demo')).json()).sessions;
}

/** @param {string} path */
async function get(path) {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(url + path, { headers, signal: AbortSignal.timeout(10_000) });
  assert.equal(response.status, 200, `${path} answered ${response.status}.`);
  return response;
}

/**
 * Repeats `check` until it no longer throws.
 * @param {string} claim
 * @param {() => void | Promise<void>} check
 */
async function eventually(claim, check) {
  for (const deadline = Date.now() + WAIT_MS; ; await sleep(1000)) {
    try {
      await check();
      return console.log(`ok: ${claim}`);
    } catch (cause) {
      if (Date.now() > deadline) throw new Error(`Waited in vain until ${claim}.`, { cause });
    }
  }
}

/** @param {string[]} words */
function compose(...words) {
  assert.ok(command);
  const project = ['--file', 'docker-compose.yml', '--project-name', `invigil-smoke-${port}`, '--profile', 'demo'];
  return execFileSync(command, [...composeArgs, ...project, ...words], {
    cwd: root,
    env: { ...process.env, HTTP_ADDRESS: '127.0.0.1', HTTP_PORT: String(port), ARCHIVES: '1' },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: 1e8,
    timeout: COMMAND_MS,
  });
}
