import { join } from 'node:path';
import { run } from '@invigil/scripts/workspace';
import { temporaryFolder } from '../processes.ts';

/** Builds a commit of this repository in a folder that lasts as long as this process, and returns the folder. */
export function buildRelease(commit: string): string {
  console.error(`Building ${commit} in a temporary folder.`);
  const folder = temporaryFolder();
  const tarball = join(folder, 'source.tar');
  run('git', ['archive', `--output=${tarball}`, '--end-of-options', commit]);
  run('tar', ['-xf', tarball], { cwd: folder });
  run('npm', ['run', '--silent', 'build'], { cwd: folder });
  return folder;
}
