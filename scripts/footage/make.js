// Makes the clips that the demo's students send, in apps/cli/footage. Run it with `npm run footage`.
// It needs the DejaVu fonts, and an ffmpeg with libx264 and librsvg, as Debian's is.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { code, flowchart, spreadsheet, terminal } from './scenes/computing.js';
import { geometry, graph, titration } from './scenes/science.js';
import { essay, quiz, reading, slides, webSearch } from './scenes/writing.js';

const FOLDER = fileURLToPath(new URL('../../apps/cli/footage', import.meta.url));
const FPS = 5;
const CLIP_SECONDS = 45;
/** The default window of 20 seconds then always holds a keyframe for a Proctor to start from. */
const KEYFRAME_SECONDS = 15;
const ENCODE_MS = 5 * 60_000;

/** The demo gives the first clip to its first student, and so on. This order keeps similar screens apart on the wall. */
const SCENES = {
  essay,
  code,
  spreadsheet,
  quiz,
  geometry,
  reading,
  'web-search': webSearch,
  slides,
  terminal,
  graph,
  titration,
  flowchart,
};

/** @type {(scene: import('./drawing.js').Scene, path: string) => void} */
function encode(scene, path) {
  const frames = mkdtempSync(join(tmpdir(), 'invigil-footage-'));
  try {
    for (let frame = 0; frame < CLIP_SECONDS * FPS; frame++)
      writeFileSync(join(frames, `${frame}.svg`), scene(frame / FPS));
    const args = [
      ...['-v', 'error', '-y', '-framerate', String(FPS), '-i', join(frames, '%d.svg')],
      ...['-vf', 'scale=out_color_matrix=bt709,format=yuv420p', '-colorspace', 'bt709'],
      ...['-color_primaries', 'bt709', '-color_trc', 'iec61966-2-1'],
      // One thread makes the output the same on every run.
      ...['-c:v', 'libx264', '-preset', 'veryfast', '-profile:v', 'baseline', '-qp', '28', '-threads', '1'],
      ...['-g', String(KEYFRAME_SECONDS * FPS), '-sc_threshold', '0'],
      ...['-movflags', 'empty_moov+default_base_moof+frag_every_frame+skip_trailer', '-fflags', '+bitexact', path],
    ];
    execFileSync('ffmpeg', args, { stdio: ['ignore', 'inherit', 'inherit'], timeout: ENCODE_MS });
  } finally {
    rmSync(frames, { recursive: true });
  }
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [index, [name, scene]] of Object.entries(SCENES).entries()) {
  const path = join(FOLDER, `${String(index + 1).padStart(2, '0')}-${name}.mp4`);
  encode(scene, path);
  console.log(`${path}  ${Math.round(statSync(path).size / 1000)} kB`);
}
