import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { desktop, Program, scratchFolder } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT, run } from '../support/programs.ts';
import { fromImage, problemsIn } from './support/containers.ts';
import { buildImage, IMAGE, isInContext } from './support/dockerfile.ts';

describe("the Dockerfile's steps", () => {
  const scratch = scratchFolder();
  let root;
  beforeAll(async () => {
    root = await buildImage(scratch.path);
  }, 600_000);
  afterAll(scratch.remove);

  it('end in a service that serves the console and records, and writes only to its data folder', async (test) => {
    const data = join(root, IMAGE.env.INVIGIL_DATA);
    const PATH = root + IMAGE.env.PATH.replace('$PATH', process.env.PATH);
    const places = { PATH, HOME: root, TMPDIR: root, INVIGIL_DATA: data, INVIGIL_HOST: '127.0.0.1', INVIGIL_PORT: '0' };
    const options = { cwd: join(root, IMAGE.folder), env: { ...IMAGE.env, ...places } };
    const [command, ...args] = fromImage({}).words;
    const before = changeTimes(root, data);
    expect(readdirSync(data)).toEqual([]);

    const service = new Program(command, args, options);
    test.onTestFinished(() => service.stop());
    await service.start(/is listening on http\S+"/);
    const [, url] = service.output.match(/is listening on (http[^"]+)/);
    const token = await run(command, ['token', '--role=sentinel', '--sub=ada', '--room=maths'], options);
    const body = Buffer.concat([desktop.init, desktop.fragments[0]]);
    const upload = await fetch(`${url}/v1/ingest/screen?token=${token.stdout.trim()}`, { method: 'PUT', body });

    expect(await upload.json()).toMatchObject({ sessions: [{ fragments: 1 }] });
    expect(await (await fetch(url)).text()).toContain('<html');
    expect(await service.stop('SIGTERM')).toBe(0);
    expect(service.output).not.toContain('eyJ');
    expect(changeTimes(root, data)).toEqual(before);
  });

  it('leave the built product and its dependencies, and no source or tool', () => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const app = join(root, IMAGE.folder);
    const isInstalled = (name) => existsSync(join(app, 'node_modules', name));

    expect(readdirSync(app).sort()).toEqual(['bin', 'dist', 'node_modules', 'package.json']);
    expect(Object.keys({ ...dependencies, ...devDependencies }).filter(isInstalled)).toEqual(Object.keys(dependencies));
  });
});

describe('the Dockerfile', () => {
  it('starts a command that exists, on the port that it exposes, as a user that is not root', async () => {
    const container = { ...fromImage({}), name: 'image', isInvigil: true, probes: [{ port: IMAGE.port }] };

    expect(await problemsIn([container])).toEqual([]);
    expect(IMAGE.user).toMatch(/^[1-9]\d*:\d+$/);
  });

  it('is not sent the secrets and recordings of a checkout', () => {
    const paths = [
      '.env',
      '.git/config',
      'invigil-data/secret',
      'apps/cli/invigil-data/secret',
      'apps/cli/src/server/node.ts',
    ];

    expect(paths.filter(isInContext)).toEqual(['apps/cli/src/server/node.ts']);
  });

  it.for([
    ['a step that fails', 'RUN false', '"false" failed'],
    ['a file that is not there', 'COPY apps/missing.json ./', 'ENOENT'],
    ['a file that is ignored', 'COPY biome.json ./', '.dockerignore keeps biome.json out'],
  ])('would not build with %s', async ([, steps, complaint], test) => {
    const scratch = scratchFolder();
    test.onTestFinished(scratch.remove);

    await expect(buildImage(scratch.path, `FROM node\n${steps}`)).rejects.toThrow(complaint);
  });
});

function changeTimes(folder, except) {
  if (folder === except) return [];
  const stats = lstatSync(folder);
  const inside = stats.isDirectory() ? readdirSync(folder) : [];
  return [`${folder} ${stats.mtimeMs}`, ...inside.flatMap((name) => changeTimes(join(folder, name), except))];
}
