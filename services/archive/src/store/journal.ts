// A journal is an append-only file of JSON lines. Each room has one, and one more lists the deletions.
import { createReadStream } from 'node:fs';
import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import type { Deletion } from '@invigil/protocol';
import type { Fact, Log } from '@invigil/shared';
import { ifMissing, syncFolder, withFile } from './files.ts';

/** Resolves when the facts are on disk. Calls for one file must come one at a time. */
export async function appendFacts(path: string, facts: ReadonlyArray<Fact | Deletion>): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await withFile(path, 'a', async (file) => {
    // The first line break ends a line that a crash has left unfinished.
    await file.appendFile(`\n${facts.map((fact) => JSON.stringify(fact)).join('\n')}\n`);
    await file.datasync();
  });
  await Promise.all([syncFolder(dirname(path)), syncFolder(dirname(dirname(path)))]);
}

/**
 * Returns the newest version of each fact. The exam comes last, so that a registry that is filled in this order shows
 * the exam only once it has the exam's other facts.
 */
export async function readFacts(path: string, log: Log): Promise<Fact[]> {
  const holding = new Map<string, Fact>();
  for await (const fact of readLines<Fact>(path, log)) {
    const key = `${fact.kind}/${fact.id}`;
    if (fact.version > (holding.get(key)?.version ?? -1)) holding.set(key, fact);
  }
  return [...holding.values()].sort((a, b) => Number(a.kind === 'exam') - Number(b.kind === 'exam'));
}

export async function* readLines<Line>(path: string, log: Log): AsyncGenerator<Line> {
  if (!(await stat(path).catch(ifMissing))) return;
  for await (const text of createInterface({ input: createReadStream(path) })) {
    let line: Line | undefined;
    try {
      line = text ? JSON.parse(text) : undefined;
    } catch (error) {
      log.warn(`A line of ${path} is unfinished or damaged, and is left out: ${(error as Error).name}`);
    }
    if (line) yield line;
  }
}
