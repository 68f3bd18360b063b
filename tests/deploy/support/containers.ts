// Compose and Kubernetes are both read into one shape, so that the same checks apply to both:
//   { name, hosts, isInvigil, words, env, mounts: [{ path, volume, files? }], probes: [{ port, path } | { words }] }
import { invigil } from '../../support/programs.ts';
import { IMAGE } from './dockerfile.ts';

/** This matches a URL, and captures the part before its host, its host and its port. */
export const ADDRESS = /(\w+:\/\/(?:[^\s@/,"]*@)?)([\w.-]+):(\d+)/g;

/** Returns the ports that a container listens on, by its command, settings and files. The main one comes first. */
export function portsOf({ isInvigil, words, env, mounts, ports = [] }) {
  const own = [env.INVIGIL_PORT, env.INVIGIL_RECORD_PORT].filter(Boolean).map(Number);
  if (isInvigil) return env.INVIGIL_HOST === '0.0.0.0' ? own : [];
  const text = [words.join(' '), ...mounts.flatMap(({ files = {} }) => Object.values(files))].join('\n');
  return [...ports, ...[...text.matchAll(/(?:port |0\.0\.0\.0:)(\d+)/g)].map(([, port]) => Number(port))];
}

export function addressesOf({ words, env }) {
  const found = [...words, ...Object.values(env)].flatMap((text) => [...text.matchAll(ADDRESS)]);
  return found.map(([, , host, port]) => ({ host, port: Number(port) })).filter(({ host }) => host !== 'localhost');
}

export function answersAt(containers, { host, port }) {
  return containers.find((each) => each.hosts.includes(host) && portsOf(each).includes(port));
}

/** Lists every command, flag, setting, address and probe port that names something which does not exist. */
export async function problemsIn(containers) {
  const check = async (container) => [
    ...(container.isInvigil ? await productProblems(container) : []),
    ...addressesOf(container)
      .filter((address) => !answersAt(containers, address))
      .map(({ host, port }) => `nothing listens on ${host}:${port}`),
    ...container.probes
      .filter(({ port }) => port !== undefined && !portsOf(container).includes(port))
      .map(({ port }) => `a probe asks the closed port ${port}`),
  ];
  const lists = await Promise.all(containers.map(check));
  return lists.flatMap((list, index) => list.map((problem) => `${containers[index].name}: ${problem}`));
}

async function productProblems({ words, env }) {
  const commands = [...words.join(' ').matchAll(/\binvigil ([a-z]+)([^&"]*)/g)];
  const problems = commands.length === 0 ? ['it does not run invigil'] : [];
  for (const [, command, rest] of commands) {
    if (!new RegExp(`^  ${command}\\b`, 'm').test(await help())) problems.push(`there is no command ${command}`);
    else {
      const flags = (await help(command)).match(/--[\w-]+/g);
      for (const flag of rest.match(/--[\w-]+/g) ?? []) {
        if (!flags.includes(flag)) problems.push(`${command} has no flag ${flag}`);
      }
    }
  }
  const settings = (await help('serve')).match(/\b[A-Z]+_[A-Z_]+/g);
  const unknown = Object.keys(env).filter((name) => !settings.includes(name) && !NOT_SETTINGS.test(name));
  return [...problems, ...unknown.map((name) => `there is no setting ${name}`)];
}

/** These variables are not Invigil's settings. They belong to the system or to Node, or go into the brokers' URLs. */
const NOT_SETTINGS = /^(PATH|NODE_ENV|NATS_PASSWORD|REDIS_PASSWORD)$/;

const helps = new Map();

function help(...command) {
  const key = command.join();
  if (!helps.has(key)) helps.set(key, invigil([...command, '--help']));
  return helps.get(key).then(({ stdout }) => stdout);
}

/** Completes a container's command and environment with the image's defaults. */
export function fromImage({ entrypoint, command, env }) {
  return {
    words: [...(entrypoint ?? IMAGE.entrypoint), ...(command ?? (entrypoint ? [] : IMAGE.command))],
    env: { ...IMAGE.env, ...env },
  };
}
