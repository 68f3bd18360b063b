// Installs and builds the workspaces. This file runs before anything is installed, so it uses nothing but Node.
/** @import { SpawnSyncOptions } from 'node:child_process' */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {{ packageManager: string }} */
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/**
 * Runs a command with its output on standard error. If the command fails, this process exits.
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options = {}) {
  const { status, error, output } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status === 0) return;
  console.error(error ? `Cannot run ${command}: ${error.message}` : output.join(''));
  process.exit(status ?? 1);
}

/**
 * Runs the command of an installed package.
 * @param {string} name
 * @param {string[]} args
 * @param {SpawnSyncOptions} [options]
 * @returns {void}
 */
export function runTool(name, args, options) {
  const folder = join(root, 'node_modules', name);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  run(process.execPath, [join(folder, typeof bin === 'string' ? bin : (bin[name] ?? name)), ...args], options);
}

function install() {
  const [major, minor] = process.versions.node.split('.');
  if (Number(major) * 1000 + Number(minor) < 20_019) {
    console.error(`Invigil needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  unlessDone('node_modules/.installed', ['package.json', 'pnpm-lock.yaml'], () => {
    console.error('Installing…');
    const args = [
      'install',
      '--frozen-lockfile',
      '--prod=false',
      '--config.confirmModulesPurge=false',
      '--loglevel=error',
    ];
    // Flags that were given to npm, such as --global, would reach npx and pnpm through these variables.
    const env = Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|dry_run)$/i.test(name));
    run('npx', ['--yes', manifest.packageManager, ...args], {
      env: Object.fromEntries(env),
      shell: process.platform === 'win32',
    });
  });
}

/**
 * Builds the command and the console into `dist`, unless they are up to date.
 * @returns {void}
 */
export function build() {
  install();
  unlessDone('dist/.built', sources(), () => {
    console.error('Building…');
    // The output of tsdown is shown only if it fails, because on Node 20 it always warns about its next release.
    runTool('tsdown', ['--filter=command'], { stdio: 'pipe' });
    runTool('vite', ['build', 'apps/console', '--logLevel=warn']);
  });
}

/**
 * Builds the command, the console, and the two libraries with their types, which only the package needs.
 * @returns {void}
 */
export function buildPackage() {
  build();
  unlessDone('dist/.built-lib', sources(), () => {
    runTool('tsdown', ['--filter=libraries'], { stdio: 'pipe' });
  });
}

function sources() {
  const settings = [
    'package.json',
    'pnpm-lock.yaml',
    'tsconfig.json',
    'tsdown.config.ts',
    'docs/reference/openapi.json',
  ];
  return [...settings, ...['apps', 'packages', 'services'].flatMap(filesIn)];
}

/**
 * Skips `work` if none of its inputs has changed since it last succeeded.
 * @param {string} stampPath
 * @param {string[]} inputs
 * @param {() => void} work
 */
function unlessDone(stampPath, inputs, work) {
  const hash = createHash('sha256');
  for (const path of inputs) hash.update(path).update(readFileSync(join(root, path)));
  const digest = hash.digest('hex');
  const stamp = join(root, stampPath);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  work();
  writeFileSync(stamp, digest);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name.endsWith('.test.ts')) return [];
    return entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}
