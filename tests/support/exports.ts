// Makes recordings with exact times, and decodes their exports with ffmpeg.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { run } from './programs.ts';

/** Records the desktop footage's frames `from` to `to - 1` as a closed session that began at `startTime`. */
export async function recordAt(room, startTime, [from, to], { fields, ...claims } = {}) {
  const session = await room.sharing(fields, claims);
  const endTime = startTime + (to - from - 1) * 200;
  await session.play(from, to, room.stack.clock.now() - endTime);
  await session.close();
  return room.listed({ session: session.id, closed: true });
}

/** Calls the API as an admin, with JSON, or with a string as CSV. */
export async function callApi(room, method, path, body) {
  const isCsv = typeof body === 'string';
  const headers = { 'content-type': isCsv ? 'text/csv' : 'application/json' };
  const request = { role: 'admin', method, headers, body: isCsv ? body : JSON.stringify(body) };
  const response = await room.fetch(room.stack.edges[0], path, request);
  const answer = await response.json();
  expect(response.ok, answer.message).toBe(true);
  return answer;
}

/** Downloads a listed file into a folder. */
export async function download(room, file, folder, archive = room.stack.archives[0]) {
  const response = await room.fetch(archive, file.path);
  const bytes = Buffer.from(await response.arrayBuffer());
  expect([response.status, Number(response.headers.get('content-length'))]).toEqual([200, file.bytes]);
  expect(bytes.length).toBe(file.bytes);
  const path = `${folder.path}/${randomUUID()}.mp4`;
  writeFileSync(path, bytes);
  return { path, bytes, headers: response.headers };
}

/** Returns every decoded frame of each stream, with its time in milliseconds. Throws if ffmpeg reports an error. */
export async function decode(path, ...inputArgs) {
  const output = ['-map', '0', '-vsync', 'passthrough', '-enc_time_base', '-1', '-f', 'framecrc', '-'];
  const { code, stdout, stderr } = await run('ffmpeg', ['-v', 'error', ...inputArgs, '-i', path, ...output]);
  expect([code, stderr]).toEqual([0, '']);
  return [...stdout.matchAll(/^#tb (\d): 1\/(\d+)/gm)].map(([, stream, timescale]) =>
    [...stdout.matchAll(new RegExp(`^${stream}, *\\S+, *(\\S+),.* (0x\\w+)`, 'gm'))].map(([, pts, sum]) => ({
      ms: (pts * 1000) / timescale,
      sum,
    })),
  );
}
