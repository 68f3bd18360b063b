// The programs that tests run, and getting those that are missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Each program, with the Debian package that has it. */
const PACKAGES = {
  'nats-server': 'nats-server',
  'redis-server': 'redis-server',
  ffmpeg: 'ffmpeg',
  chromium: 'chromium',
};

const OTHER_NAMES = { chromium: ['chromium-browser', 'google-chrome'] };

/** The path of a program, if it is installed. Debian puts servers where a user's PATH does not look. */
export function findTool(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const paths = [name, ...(OTHER_NAMES[name] ?? [])].flatMap((each) => folders.map((folder) => join(folder, each)));
  return paths.find((path) => existsSync(path));
}

export function hasDocker() {
  return spawnSync('docker', ['info'], { stdio: 'ignore', timeout: 10_000 }).status === 0;
}

/** Installs what is missing if it may, and returns the programs that are still missing. */
export function installTools(names) {
  const missing = () => names.filter((name) => !findTool(name));
  if (missing().length === 0) return [];
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = (args, stdio) => {
    const [command, ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
    return spawnSync(command, rest, { stdio, timeout: 15 * 60_000 }).status === 0;
  };
  if (apt(['--version'], 'ignore')) {
    console.error(`Installing with apt: ${packagesOf(missing()).join(' ')}`);
    apt(['update', '-qq'], ['ignore', 'ignore', 2]);
    apt(['install', '-qqy', '--no-install-recommends', ...packagesOf(missing())], ['ignore', 'ignore', 2]);
  }
  return missing();
}

export function installLine(names) {
  return `sudo apt-get install ${packagesOf(names).join(' ')}`;
}

function packagesOf(names) {
  return [...new Set(names.map((name) => PACKAGES[name]))];
}
