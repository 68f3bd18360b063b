import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Program } from '@invigil/testing';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = `${ROOT}dist/invigil.js`;
export const FRAGMENTED = ['-movflags', 'empty_moov+default_base_moof+frag_every_frame', '-f', 'mp4'];

/** Runs a program to its end, and returns its exit code and output even if it fails. */
export function run(command, args, { input, ...options } = {}) {
  return new Promise((resolve) => {
    const done = (error, stdout, stderr) => resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    const child = execFile(command, args, { timeout: 50_000, maxBuffer: 1e8, ...options }, done);
    child.stdin.end(input);
  });
}

export function invigil(args, { env, ...options } = {}) {
  return run(process.execPath, [BIN, ...args], { env: { PATH: process.env.PATH, ...env }, ...options });
}

/** Starts the built command as a process, on a free port unless `env` names one. */
export async function startInvigil(args, env, bin = BIN) {
  const program = new Program(process.execPath, [bin, ...args], { env: { INVIGIL_PORT: '0', ...env } });
  await program.start(/is listening on http\S+"/);
  return Object.assign(program, { url: program.output.match(/is listening on (http[^"]+)/)[1] });
}

/** Returns the number of frames that ffmpeg decodes from `input`. Throws if ffmpeg reports an error. */
export async function decodedFrames(input, ...args) {
  const { code, stdout, stderr } = await run('ffmpeg', ['-v', 'error', '-i', input, ...args, '-f', 'framecrc', '-']);
  if (code !== 0 || stderr) throw new Error(`ffmpeg failed: ${stderr}`);
  return stdout.match(/^0,/gm).length;
}
