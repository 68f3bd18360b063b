// Finds the programs that tests and benchmarks run, and installs those that are missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The packages that provide each program, best first. Their names differ between releases of Debian and Ubuntu.
 * @type {Record<string, string[]>}
 */
const PACKAGES = {
  'nats-server': ['nats-server'],
  'redis-server': ['redis-server'],
  ffmpeg: ['ffmpeg'],
  chromium: ['chromium'],
  Xvfb: ['xvfb'],
  caddy: ['caddy'],
  promtool: ['promtool', 'prometheus'],
  kubectl: ['kubectl', 'kubernetes-client'],
  'docker-compose': ['docker-compose'],
  nginx: ['libnginx-mod-rtmp'],
};

/** Installing one of these starts a service of the same name, which no test uses. */
const DAEMONS = ['nats-server', 'redis-server', 'caddy', 'prometheus', 'nginx'];

/**
 * Chrome comes first, because Ubuntu's Chromium is a snap, and may be only the stub that installs it.
 * @type {Record<string, string[]>}
 */
const NAMES = { chromium: ['google-chrome', 'chromium', 'chromium-browser'] };

/** The programs that tests need. Only the benchmarks run nginx. */
export const TOOLS = Object.keys(PACKAGES).filter((name) => name !== 'nginx');

/**
 * Returns the path of a program, if it is installed. Debian puts servers in /usr/sbin, which is not on a user's PATH.
 * @param {string} name
 * @returns {string | undefined}
 */
export function findTool(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const paths = (NAMES[name] ?? [name]).flatMap((each) => folders.map((folder) => join(folder, each)));
  return paths.find((path) => existsSync(path));
}

/** @returns {boolean} */
export function hasDocker() {
  return spawnSync('docker', ['info'], { stdio: 'ignore', timeout: 10_000 }).status === 0;
}

/**
 * Returns the command that runs Compose, if it is installed: Docker's plugin, or else the standalone program.
 * @returns {string[] | undefined}
 */
export function findCompose() {
  const plugin = spawnSync('docker', ['compose', 'version'], { stdio: 'ignore', timeout: 10_000 });
  if (plugin.status === 0) return ['docker', 'compose'];
  return findTool('docker-compose') ? ['docker-compose'] : undefined;
}

/**
 * Installs the missing programs if this user may run apt, and returns those that are still missing.
 * @param {string[]} names
 * @returns {string[]}
 */
export function installTools(names) {
  const missing = () => names.filter((name) => !(name === 'docker-compose' ? findCompose() : findTool(name)));
  if (missing().length === 0) return [];
  if (asRoot(['apt-get', '--version'])) {
    asRoot(['apt-get', 'update', '-qq'], 2);
    // One unknown name would make apt install none of the others.
    const packages = missing().flatMap((name) => PACKAGES[name]?.find(isOffered) ?? []);
    console.error(`Installing with apt: ${packages.join(' ')}`);
    asRoot(['apt-get', 'install', '-qqy', '--no-install-recommends', ...packages], 2);
    for (const name of DAEMONS) if (packages.some((each) => each.includes(name))) switchOff(name);
  }
  return missing();
}

/**
 * Returns the command with which a person can install these programs.
 * @param {string[]} names
 * @returns {string}
 */
export function installLine(names) {
  const packages = names.map((name) => PACKAGES[name]?.find(isOffered) ?? PACKAGES[name]?.[0] ?? name);
  return `sudo apt-get install ${packages.join(' ')}`;
}

/** @param {string} name */
function isOffered(name) {
  const env = { ...process.env, LC_ALL: 'C' };
  const { stdout } = spawnSync('apt-cache', ['policy', name], { encoding: 'utf8', env, timeout: 60_000 });
  return /Candidate: \d/.test(stdout ?? '');
}

/** @param {string} service */
function switchOff(service) {
  const hasSystemd = existsSync('/run/systemd/system');
  asRoot(hasSystemd ? ['systemctl', 'disable', '--now', service] : ['invoke-rc.d', service, 'stop']);
}

/**
 * Runs a command as root, and returns whether it succeeded.
 * @param {string[]} words
 * @param {'ignore' | 2} errors Where the command's standard error goes
 */
function asRoot(words, errors = 'ignore') {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const [command = 'env', ...args] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', ...words];
  return spawnSync(command, args, { stdio: ['ignore', 'ignore', errors], timeout: 15 * 60_000 }).status === 0;
}
