import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { scratchFolder, until } from '@invigil/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { ROOT, run, startInvigil } from '../support/programs.ts';

const INSTALL_MS = 240_000;
const folder = scratchFolder();
afterAll(folder.remove);

/** The commands run without the variables that `npm test` has set, as in a user's shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config)|npm_config_local|NODE_ENV)/i.test(name)),
);

async function succeed(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd, env, timeout: INSTALL_MS });
  expect(code, stdout + stderr).toBe(0);
  return stdout.trim();
}

const ways = {
  async 'npm pack'() {
    const name = await succeed(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder.path);
    return `${folder.path}/${name}`;
  },
  /** Makes a repository of the files as they are now, whether or not they are committed. */
  async git() {
    const repository = `${folder.path}/repository`;
    const files = (await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split(
      '\0',
    );
    for (const file of files) if (file && existsSync(ROOT + file)) cpSync(ROOT + file, `${repository}/${file}`);
    const git = (...args) =>
      succeed(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '-m', 'All');
    return `git+file://${repository}`;
  },
};

const PROGRAM = `
import { InvigilError, LiveClient } from 'invigil/player';
import { InvigilError as SameError, Sentinel, type Session } from 'invigil/sentinel';

export function open(sentinel: Sentinel): Session {
  // @ts-expect-error The types are real: a stream has a name.
  return sentinel.open({ stream: 1, init: new Uint8Array() });
}
console.log(typeof LiveClient, typeof Sentinel, InvigilError === SameError);
`;

describe.each(Object.keys(ways))('the package from %s', (way) => {
  it('runs with its console and demo, and has the libraries with types', { timeout: 2 * INSTALL_MS }, async (test) => {
    const project = `${folder.path}/${way}`;
    mkdirSync(project);
    writeFileSync(`${project}/package.json`, '{"type": "module"}');
    await succeed(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await ways[way]());

    const server = await startInvigil(
      ['serve', '--demo'],
      { INVIGIL_DATA: `${project}/data` },
      `${project}/node_modules/.bin/invigil`,
    );
    test.onTestFinished(() => server.stop());
    const [, token] = await until('the link', () => server.output.match(/#token=(\S+)/));
    const get = (path) => fetch(`${server.url}${path}?token=${token}`);
    await until('twelve students', async () => (await (await get('/v1/rooms')).json()).rooms[0]?.online === 12);
    const [script] = (await (await get('/rooms/demo')).text()).match(/\/assets\/[^"]+\.js/);
    expect((await get(script)).status).toBe(200);

    writeFileSync(`${project}/program.ts`, PROGRAM);
    const options = ['--strict', '--module', 'nodenext', '--target', 'es2023'];
    await succeed(project, process.execPath, `${ROOT}node_modules/typescript/bin/tsc`, ...options, 'program.ts');
    expect(await succeed(project, process.execPath, 'program.js')).toBe('function function true');
  });
});
