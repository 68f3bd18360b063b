import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { captureArguments, screenInput } from './ffmpeg-arguments.ts';

const ASK_MS = 20_000;

/** This computer's screen, as ffmpeg sees it. */
export class Screen {
  readonly #input: string[];
  readonly #hasFpsMode: boolean;

  private constructor(input: string[], hasFpsMode: boolean) {
    this.#input = input;
    this.#hasFpsMode = hasFpsMode;
  }

  /** Throws one line if there is nothing to capture it with, or nothing to capture. */
  static async open(): Promise<Screen> {
    const input = screenInput(process.platform, process.env);
    const [help, encoders] = await Promise.all([ask(['-h', 'long']), ask(['-encoders'])]);
    if (!encoders.includes('libx264')) throw new Error('This ffmpeg has no libx264. Install a build that has it.');
    const screen = new Screen(input, help.includes('-fps_mode'));
    await screen.size();
    return screen;
  }

  /** Such as `2560x1440`. A running capture does not notice when the screen grows. */
  async size(): Promise<string> {
    const said = await ask(this.#input);
    const size = /Video: .*?, (\d+x\d+)/.exec(said)?.[1];
    if (size) return size;
    throw new Error(`ffmpeg cannot capture the screen: ${complaintIn(said)}`);
  }

  capture(): ChildProcess {
    const stdio = new Array<'pipe'>(4).fill('pipe');
    return spawn('ffmpeg', captureArguments(this.#input, this.#hasFpsMode), { stdio, windowsHide: true });
  }
}

/** The first line of ffmpeg's output, which is the one that names a cause. */
export function complaintIn(output: string): string {
  const [line] = output.trim().split(/\r?\n/);
  return `${line?.replace(/^\[.*?\] /, '').replace(/\.$/, '') || 'it gave no reason'}.`;
}

/** All that ffmpeg prints. Given no output file it always fails, so its exit code says nothing. */
function ask(args: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { timeout: ASK_MS, killSignal: 'SIGKILL', windowsHide: true } as const;
    execFile('ffmpeg', ['-hide_banner', ...args], options, (error, stdout, stderr) => {
      if (error?.code === 'ENOENT') reject(new Error('ffmpeg is not installed, or is not on the PATH. Install it.'));
      else if (typeof error?.code === 'string') reject(new Error(`ffmpeg cannot be run: ${error.message}.`));
      else resolve(stdout + stderr);
    });
  });
}
