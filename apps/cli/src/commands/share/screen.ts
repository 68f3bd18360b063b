import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { captureArguments, screenInput } from './ffmpeg-arguments.ts';

const PROBE_TIMEOUT_MS = 20_000;

/** Measures and captures this computer's screen with ffmpeg. */
export class Screen {
  readonly #input: string[];
  readonly #hasFpsMode: boolean;

  private constructor(input: string[], hasFpsMode: boolean) {
    this.#input = input;
    this.#hasFpsMode = hasFpsMode;
  }

  /** Throws if there is no suitable ffmpeg, or no screen that it can capture. */
  static async open(): Promise<Screen> {
    const input = screenInput(process.platform, process.env);
    const [help, encoders] = await Promise.all([ffmpegOutput(['-h', 'long']), ffmpegOutput(['-encoders'])]);
    if (!encoders.includes('libx264')) throw new Error('This ffmpeg has no libx264. Install a build that has it.');
    const screen = new Screen(input, help.includes('-fps_mode'));
    await screen.size();
    return screen;
  }

  /** Returns the current size, such as `2560x1440`. A running capture does not notice when the screen grows. */
  async size(): Promise<string> {
    const output = await ffmpegOutput(this.#input);
    const size = /Video: .*?, (\d+x\d+)/.exec(output)?.[1];
    if (size) return size;
    throw new Error(`ffmpeg cannot capture the screen: ${firstErrorLine(output)}`);
  }

  capture(): ChildProcess {
    const stdio = new Array<'pipe'>(4).fill('pipe');
    return spawn('ffmpeg', captureArguments(this.#input, this.#hasFpsMode), { stdio, windowsHide: true });
  }
}

/** Returns the first line of ffmpeg's output as a sentence, because that line names the cause of a failure. */
export function firstErrorLine(output: string): string {
  const [line] = output.trim().split(/\r?\n/);
  return `${line?.replace(/^\[.*?\] /, '').replace(/\.$/, '') || 'it gave no reason'}.`;
}

/** Runs ffmpeg and returns all that it prints. The exit code is ignored: with no output file, ffmpeg always fails. */
function ffmpegOutput(args: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { timeout: PROBE_TIMEOUT_MS, killSignal: 'SIGKILL', windowsHide: true } as const;
    execFile('ffmpeg', ['-hide_banner', ...args], options, (error, stdout, stderr) => {
      if (error?.code === 'ENOENT') reject(new Error('ffmpeg is not installed, or is not on the PATH. Install it.'));
      else if (typeof error?.code === 'string') reject(new Error(`ffmpeg cannot be run: ${error.message}.`));
      else resolve(stdout + stderr);
    });
  });
}
