// A room's journal is a file of JSON lines that is only ever added to.
import { createReadStream } from 'node:fs';
import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import type { Fact, Log } from '@invigil/shared/node';
import { ifMissing, syncFolder, withFile } from './files.ts';

/** Resolves when they are on disk. Calls for one file must come one at a time. */
export async function appendFacts(path: string, facts: readonly Fact[]): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await withFile(path, 'a', async (file) => {
    // The first line break ends a line that a crash has left unfinished.
    await file.appendFile(`\n${facts.map((fact) => JSON.stringify(fact)).join('\n')}\n`);
    await file.datasync();
  });
  await Promise.all([syncFolder(dirname(path)), syncFolder(dirname(dirname(path)))]);
}

/** The facts that hold. The exam comes last, so that whoever is told them in order finds it only with all the rest. */
export async function readFacts(path: string, log: Log): Promise<Fact[]> {
  if (!(await stat(path).catch(ifMissing))) return [];
  const holding = new Map<string, Fact>();
  for await (const line of createInterface({ input: createReadStream(path) })) {
    try {
      const fact: Fact | undefined = line ? JSON.parse(line) : undefined;
      const key = `${fact?.kind}/${fact?.id}`;
      if (fact && fact.version > (holding.get(key)?.version ?? -1)) holding.set(key, fact);
    } catch (error) {
      log.warn(`A line of ${path} is unfinished or damaged, and is left out: ${(error as Error).name}`);
    }
  }
  return [...holding.values()].sort((a, b) => Number(a.kind === 'exam') - Number(b.kind === 'exam'));
}
