// The programs that tests run, and getting those that are missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Each program, with the packages that have it in one release of Debian or Ubuntu or another, best first. */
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

/** Chrome comes first, because Ubuntu's Chromium is a snap, and may be only the stub that installs it. */
const NAMES = { chromium: ['google-chrome', 'chromium', 'chromium-browser'] };

/** Those that tests need. Only the benchmark runs nginx. */
export const TOOLS = Object.keys(PACKAGES).filter((name) => name !== 'nginx');

/** The path of a program, if it is installed. Debian puts servers where a user's PATH does not look. */
export function findTool(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const paths = (NAMES[name] ?? [name]).flatMap((each) => folders.map((folder) => join(folder, each)));
  return paths.find((path) => existsSync(path));
}

export function hasDocker() {
  return spawnSync('docker', ['info'], { stdio: 'ignore', timeout: 10_000 }).status === 0;
}

/** The words that run Compose, if it is installed: Docker's plugin, or else the program of its own. */
export function findCompose() {
  const plugin = spawnSync('docker', ['compose', 'version'], { stdio: 'ignore', timeout: 10_000 });
  if (plugin.status === 0) return ['docker', 'compose'];
  return findTool('docker-compose') && ['docker-compose'];
}

/** Installs what is missing if it may, and returns the programs that are still missing. */
export function installTools(names) {
  const missing = () => names.filter((name) => !(name === 'docker-compose' ? findCompose() : findTool(name)));
  if (missing().length === 0) return [];
  if (asRoot(['apt-get', '--version'])) {
    asRoot(['apt-get', 'update', '-qq'], 2);
    // One unknown name would make apt install none of the others.
    const packages = missing().flatMap((name) => PACKAGES[name].find(isOffered) ?? []);
    console.error(`Installing with apt: ${packages.join(' ')}`);
    asRoot(['apt-get', 'install', '-qqy', '--no-install-recommends', ...packages], 2);
    for (const name of DAEMONS) if (packages.some((each) => each.includes(name))) switchOff(name);
  }
  return missing();
}

export function installLine(names) {
  return `sudo apt-get install ${names.map((name) => PACKAGES[name].find(isOffered) ?? PACKAGES[name][0]).join(' ')}`;
}

function isOffered(name) {
  const env = { ...process.env, LC_ALL: 'C' };
  const { stdout } = spawnSync('apt-cache', ['policy', name], { encoding: 'utf8', env, timeout: 60_000 });
  return /Candidate: \d/.test(stdout ?? '');
}

function switchOff(service) {
  const hasSystemd = existsSync('/run/systemd/system');
  asRoot(hasSystemd ? ['systemctl', 'disable', '--now', service] : ['invoke-rc.d', service, 'stop']);
}

function asRoot(words, errors = 'ignore') {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const [command, ...args] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', ...words];
  return spawnSync(command, args, { stdio: ['ignore', 'ignore', errors], timeout: 15 * 60_000 }).status === 0;
}
