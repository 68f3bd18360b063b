import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTool, lacks, scratchFolder } from '@invigil/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT, run } from '../support/programs.ts';
import { composeConfig, configIn, containersOf, lacksCompose, publishedBy } from './support/compose.ts';
import { answersAt, problemsIn } from './support/containers.ts';
import { exampleWith } from './support/guide.ts';
import { Rehearsal } from './support/rehearsal.ts';

const CADDYFILE = join(ROOT, 'deploy/Caddyfile');

describe.skipIf(lacksCompose || lacks('caddy', 'nats-server', 'redis-server'))('docker-compose.yml', () => {
  let config;
  let caddy;
  beforeAll(async () => {
    [config, caddy] = await Promise.all([composeConfig(), readCaddyfile()]);
  });
  const containers = (from = config) =>
    containersOf(from).map((each) => (each.name === 'caddy' ? { ...each, ports: caddy.ports } : each));

  it('publishes only Caddy, and only on loopback', () => {
    expect(publishedBy(config)).toEqual([`caddy 127.0.0.1:8080:${caddy.ports[0]}`]);
  });

  it('names only commands, flags, settings and ports that exist', async () => {
    expect(await problemsIn(containers())).toEqual([]);
  });

  it('gives Caddy the Caddyfile, and a service behind each name in it', () => {
    const { mounts } = containers().find(({ name }) => name === 'caddy');

    expect(mounts).toContainEqual({ volume: CADDYFILE, path: '/etc/caddy/Caddyfile' });
    const reached = caddy.upstreams.map((address) => answersAt(containers(), address)?.words[1]);
    expect(new Set(reached)).toEqual(new Set(['ingest', 'edge', 'archive']));
  });

  it('adds HTTPS with the override, and keeps the port of the health check', async () => {
    const secure = await composeConfig({ override: 'deploy/compose.https.yml', env: { DOMAIN: 'exams.example.edu' } });

    expect(publishedBy(secure)).toEqual(expect.arrayContaining(['caddy 80:80', 'caddy 443:443']));
    expect(new Set((await readCaddyfile(secure.services.caddy.environment)).ports)).toEqual(new Set([443, 8080]));
  });

  it("takes HTTPS and further settings from the guide's files, with no flag", async (test) => {
    const { path, remove } = scratchFolder();
    test.onTestFinished(remove);
    for (const name of ['docker-compose.yml', 'deploy'])
      cpSync(join(ROOT, name), join(path, name), { recursive: true });
    writeFileSync(join(path, '.env'), `${exampleWith('COMPOSE_FILE').trim()}:docker-compose.override.yml\n`);
    writeFileSync(join(path, 'docker-compose.override.yml'), exampleWith('env_file'));
    writeFileSync(join(path, 'settings.env'), exampleWith('INVIGIL_OIDC_RULES'));

    const own = await configIn(path);

    expect(publishedBy(own)).toContain('caddy 443:443');
    expect(JSON.parse(own.services.edge.environment.INVIGIL_OIDC_RULES)).toMatchObject([{ role: 'admin' }]);
    expect(await problemsIn(containers(own))).toEqual([]);
  });

  it('passes its health checks, signs a user in as it says, and records, when run as processes', async (test) => {
    const rehearsal = await Rehearsal.of(test, containers());

    const setup = await rehearsal.exec('setup');
    expect(setup.code, setup.stderr).toBe(0);
    expect(setup.stdout + setup.stderr).not.toMatch(/eyJ|[0-9a-f]{32}/);
    await rehearsal.start('nats', 'redis');
    await rehearsal.start('ingest', 'edge', 'archive');
    const [, service, command] = setup.stdout.match(/docker compose exec (\w+) (.*)/);
    const [, adminToken] = (await rehearsal.exec(service, command.split(' '))).stdout.match(/#token=(\S+)/);

    await rehearsal.expectToRecord({ ingest: 'ingest', archive: 'archive', adminToken });
    expect((await rehearsal.exec('archive', ['invigil', 'public-key'])).stdout).toMatch(/^ed25519:/);
    expect(await rehearsal.passes('edge', { port: 8080, path: '/ready' })).toBe(false);
  });

  it('would be refused with a misspelt key', async (test) => {
    const scratch = scratchFolder();
    test.onTestFinished(scratch.remove);
    const override = join(scratch.path, 'override.yml');
    writeFileSync(override, 'services: { edge: { healthcheks: {} } }');

    await expect(composeConfig({ override })).rejects.toThrow('healthcheks');
  });

  it('would be faulted for a command, flag, setting or port that does not exist', async () => {
    const broken = structuredClone(config);
    const { ingest, edge, archive, demo } = broken.services;
    archive.command = ['archive', '--pick'];
    demo.command = ['play', '--url', 'http://caddy:80'];
    edge.environment = { ...edge.environment, INVIGIL_WINDOW: '5' };
    ingest.environment = { ...ingest.environment, INVIGIL_PORT: '9090' };

    expect((await problemsIn(containers(broken))).sort()).toEqual([
      'archive: archive has no flag --pick',
      'demo: nothing listens on caddy:80',
      'demo: there is no command play',
      'edge: there is no setting INVIGIL_WINDOW',
      'ingest: a probe asks the closed port 8080',
    ]);
  });
});

async function readCaddyfile(env = {}) {
  const { code, stdout, stderr } = await run(findTool('caddy'), ['adapt', '--config', CADDYFILE], { env });
  expect(code, stderr).toBe(0);
  const upstreams = [];
  const { apps } = JSON.parse(stdout, (key, value) => {
    if (key === 'dynamic_upstreams') upstreams.push({ host: value.name, port: Number(value.port) });
    return value;
  });
  const listeners = Object.values(apps.http.servers).flatMap(({ listen }) => listen);
  return { upstreams, ports: listeners.map((address) => Number(address.split(':').at(-1))) };
}
