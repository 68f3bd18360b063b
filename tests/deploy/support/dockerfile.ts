// Reads the Dockerfile, and carries it out in a scratch folder. What it does not understand is an error.
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join, posix, relative } from 'node:path';
import { ROOT, run } from '../../support/programs.ts';

const DOCKERFILE = readFileSync(join(ROOT, 'Dockerfile'), 'utf8');

const STEP_MS = 240_000;

/** Returns each build stage, with the steps that make its files and the settings that its containers start with. */
function readStages(text = DOCKERFILE) {
  const stages = [];
  for (const line of withoutComments(text.replaceAll('\\\n', ''))) {
    const [, keyword, rest] = line.match(/^(\S+)\s+(.*)$/);
    const [stage, words] = [stages.at(-1), rest.split(/\s+/)];
    if (keyword === 'ARG' && !stage) continue;
    if (keyword === 'FROM') stages.push({ name: words[2], folder: '/', steps: [], env: {} });
    else if (keyword === 'WORKDIR') stage.folder = posix.resolve(stage.folder, rest);
    else if (keyword === 'RUN' || keyword === 'COPY') stage.steps.push({ keyword, rest, words, folder: stage.folder });
    else if (keyword === 'ENV') Object.assign(stage.env, Object.fromEntries(words.map((word) => word.split('='))));
    else if (keyword === 'USER') stage.user = rest;
    else if (keyword === 'EXPOSE') stage.port = Number(rest);
    else if (keyword === 'ENTRYPOINT') stage.entrypoint = JSON.parse(rest);
    else if (keyword === 'CMD') stage.command = JSON.parse(rest);
    else throw new Error(`The tests cannot carry out "${line}".`);
  }
  return stages;
}

export const IMAGE = readStages().at(-1);

/** Returns the folder that stands for the last stage's root. This machine's Node stands in for the base image. */
export async function buildImage(scratch, text = DOCKERFILE) {
  const stages = readStages(text);
  const rootOf = (stage) => join(scratch, `stage-${stages.indexOf(stage)}`);
  for (const stage of stages) {
    for (const { keyword, rest, words, folder } of stage.steps) {
      const cwd = join(rootOf(stage), folder);
      mkdirSync(cwd, { recursive: true });
      if (keyword === 'RUN') {
        await runStep(rest, cwd);
        continue;
      }
      const from = rest.match(/--from=(\S+)/)?.[1];
      const sources = words.filter((word) => !/^--(from|chown)=/.test(word));
      const target = join(rootOf(stage), posix.resolve(folder, sources.at(-1)));
      const origin = from ? rootOf(stages.find(({ name }) => name === from)) : ROOT;
      for (const source of sources.slice(0, -1)) {
        const filter = (path) => Boolean(from) || isInContext(relative(ROOT, path));
        if (!filter(join(origin, source))) throw new Error(`.dockerignore keeps ${source} out of the build.`);
        const to = sources.at(-1).endsWith('/') ? join(target, basename(source)) : target;
        cpSync(join(origin, source), to, { recursive: true, verbatimSymlinks: true, filter });
      }
    }
  }
  return rootOf(stages.at(-1));
}

async function runStep(script, cwd) {
  if (/(^|[\s="'>])\//.test(script)) throw new Error(`"${script}" would reach out of the scratch folder.`);
  // A real build would not have the variables of npm, Vitest and CI. Only the registry's address is kept.
  const isLocal = (name) => /^(NODE_ENV|CI|VITEST.*|npm_(?!config_(registry|cafile|cache|userconfig)).*)$/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isLocal(name)));
  const { code, stdout, stderr } = await run('sh', ['-c', script], { cwd, env, timeout: STEP_MS });
  if (code !== 0) throw new Error(`"${script}" failed: ${stdout}${stderr}`);
}

const IGNORE_RULES = withoutComments(readFileSync(join(ROOT, '.dockerignore'), 'utf8')).map((line) => {
  const pattern = line.replace(/^!/, '');
  const source = pattern.replace(/\*\*\/|[*.]/g, (sign) => ({ '**/': '(.*/)?', '*': '[^/]*', '.': '\\.' })[sign]);
  return { pattern, admits: line.startsWith('!'), matcher: new RegExp(`^${source}(/|$)`) };
});

/** Applies .dockerignore to a path. The last rule that matches the path, or a folder above it, decides. */
export function isInContext(path) {
  if (path === '' || IGNORE_RULES.some(({ admits, pattern }) => admits && pattern.startsWith(`${path}/`))) return true;
  return IGNORE_RULES.findLast(({ matcher }) => matcher.test(path))?.admits ?? true;
}

function withoutComments(text) {
  return text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'));
}
