import { findCompose } from '@invigil/scripts/system-tools';
import { parse } from 'yaml';
import { ROOT, run } from '../../support/programs.ts';
import { fromImage } from './containers.ts';

const program = findCompose();

/** An empty variable gives the file's default, whatever a developer's own .env says. */
const DEFAULTS = { HTTP_ADDRESS: '', HTTP_PORT: '', ARCHIVES: '' };

export const lacksCompose = !process.env.CI && !program;

/** Returns the output of `docker compose config` for docker-compose.yml with this override. */
export async function composeConfig({ override, env } = {}) {
  const files = ['docker-compose.yml', override].filter(Boolean).flatMap((file) => ['--file', file]);
  return configIn(ROOT, files, env);
}

/** Runs `docker compose config` in a folder. Compose finds its files by itself unless `flags` name them. */
export async function configIn(cwd, flags = [], env = {}) {
  const [command, ...args] = [...program, ...flags, '--profile', 'demo', 'config'];
  const options = { cwd, env: { PATH: process.env.PATH, HOME: process.env.HOME, ...DEFAULTS, ...env } };
  const { code, stdout, stderr } = await run(command, args, options);
  if (code !== 0) throw new Error(stderr);
  return parse(stdout);
}

export function containersOf({ services }) {
  return Object.entries(services).map(([name, service]) => {
    const { entrypoint, command, environment: env = {}, volumes = [], healthcheck } = service;
    return {
      name,
      hosts: [name],
      isInvigil: Boolean(service.build),
      ...(service.build ? fromImage({ entrypoint, command, env }) : { words: command ?? [], env }),
      mounts: volumes.map(mountOf),
      probes: healthcheck ? probesOf(healthcheck.test.slice(1)) : [],
    };
  });
}

/** Compose 1 prints a mount or a port as one string, and later ones as fields. */
function mountOf(mount) {
  const [volume, path] = mount.split?.(':') ?? [mount.source, mount.target];
  return { volume, path };
}

export function publishedBy({ services }) {
  const spell = (port) => (port.target ? [port.host_ip, port.published, port.target].filter(Boolean).join(':') : port);
  return Object.entries(services).flatMap(([name, { ports = [] }]) =>
    ports.map((port) => `${name} ${spell(port).replace('/tcp', '')}`),
  );
}

/** Alpine's wget may not be on this machine, so only its URL is tried. */
function probesOf(words) {
  const [, port, path] = words.join(' ').match(/http:\/\/127\.0\.0\.1:(\d+)([\w/]*)/) ?? [];
  return [...(port ? [{ port: Number(port), path }] : []), ...(words[0] === 'wget' ? [] : [{ words }])];
}
