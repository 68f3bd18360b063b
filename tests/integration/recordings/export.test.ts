import { readdirSync } from 'node:fs';
import { boxesIn } from '@invigil/mp4';
import { viewOf } from '@invigil/primitives';
import { desktop, lacks, loadClip, mediaPath, range, scratchFolder } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { decode, download, recordAt } from '../../support/exports.ts';
import { onBothDeployments, Stack } from '../../support/stack.ts';

const folder = scratchFolder();
afterAll(folder.remove);

const list = async (room, query = '', options = {}) =>
  (await room.json(`/exports?sentinel=student${query}`, options)).files;
const sums = (frames) => frames.map(({ sum }) => sum);
const near = (ms, toleranceMs) => expect.toSatisfy((found) => Math.abs(found - ms) <= toleranceMs);

describe.skipIf(lacks('ffmpeg'))('an export', () => {
  let stack;
  let footage;
  beforeAll(async () => {
    stack = await Stack.single();
    footage = sums((await decode(mediaPath('desktop-270p.mp4')))[0]);
  });
  afterAll(() => stack.stop());

  const encoders = readdirSync(mediaPath('encoders')).filter((name) => name !== 'not-fragmented.mp4');
  it.each(encoders)(
    'of %s is an ordinary MP4 with the same frames at the same times, and can be sought',
    async (name) => {
      const room = stack.room();
      await room.upload(loadClip(`encoders/${name}`).bytes);
      const [file, ...others] = await list(room);

      const { path, bytes } = await download(room, file, folder);

      expect([others, boxesIn(viewOf(bytes)).map(({ type }) => type)]).toEqual([[], ['ftyp', 'moov', 'mdat']]);
      const [source, exported] = await Promise.all([decode(mediaPath(`encoders/${name}`)), decode(path)]);
      expect(exported).toEqual(source.map((frames) => frames.map(({ ms, sum }) => ({ ms: near(ms, 1), sum }))));
      const seekMs = Math.floor((file.endTime - file.startTime) * 0.9);
      const [sought] = await decode(path, '-ss', `${seekMs}ms`);
      expect(sought.length).toBeGreaterThan(0);
      if (file.width) expect(sums(sought)).toEqual(sums(exported[0].filter(({ ms }) => ms >= seekMs)));
    },
  );

  it('joins sessions on the clock, across a gap and across an overlap', async () => {
    const room = stack.room();
    const start = stack.clock.now() - 600_000;
    const last = await recordAt(room, start + 90_000, [150, 200]);
    const first = await recordAt(room, start, [0, 20]);
    const backlog = await recordAt(room, start + 80_000, [75, 150]);

    const [file, ...others] = await list(room);
    const [frames] = await decode((await download(room, file, folder)).path);

    const kept = frames.length - 20 - 50;
    expect([others, kept]).toEqual([[], near((last.startTime - backlog.startTime) / 200, 2)]);
    expect(sums(frames)).toEqual([
      ...footage.slice(0, 20),
      ...footage.slice(75, 75 + kept),
      ...footage.slice(150, 200),
    ]);
    expect([frames[20].ms, frames[20 + kept].ms]).toEqual([
      near(backlog.startTime - first.startTime, 1),
      near(last.startTime - first.startTime, 400),
    ]);
  });

  it('joins sessions with B-frames and with sound', async () => {
    for (const name of ['ffmpeg-high-b-frames.mp4', 'ffmpeg-video-and-aac.mp4']) {
      const room = stack.room();
      const { bytes } = loadClip(`encoders/${name}`);
      await room.upload(bytes);
      await stack.clock.advance(9000);
      await room.upload(bytes);

      const [file] = await list(room);
      const [[source], [frames]] = await Promise.all([
        decode(mediaPath(`encoders/${name}`)),
        decode((await download(room, file, folder)).path),
      ]);

      const [first, second] = (await room.json('')).sessions;
      expect(sums(frames)).toEqual([...sums(source), ...sums(source)]);
      expect(frames[source.length].ms).toEqual(near(second.startTime - first.startTime, 1));
    }
  });

  it('of a clip starts at the keyframe before it', async () => {
    const room = stack.room();
    await room.upload(desktop.bytes);
    const { startTime } = await room.listed({ closed: true });

    const [file] = await list(room, `&from=${startTime + 20_000}&to=${startTime + 25_000}`);

    expect(file).toMatchObject({ startTime: startTime + 15_000, endTime: startTime + 25_200, width: 480, height: 270 });
    expect(sums((await decode((await download(room, file, folder)).path))[0])).toEqual(footage.slice(75, 126));
    expect(await list(room, '&from=1&to=2')).toEqual([]);
  });

  it('has a file for each resolution and each encoding, and for a session inside another', async () => {
    const room = stack.room();
    for (const name of ['ffmpeg-high-b-frames', 'ffmpeg-absolute-offsets']) {
      await room.upload(loadClip(`encoders/${name}.mp4`).bytes);
    }
    const start = stack.clock.now() - 600_000;
    await recordAt(room, start, [0, 300]);
    await recordAt(room, start + 20_000, [0, 5]);

    const files = await list(room);

    expect(files.map(({ width }) => width)).toEqual([480, 480, 640, 640]);
    expect(new Set(files.map(({ name }) => name)).size).toBe(4);
  });
});

onBothDeployments('an exported file', (newRoom) => {
  it('honours Range on any archive, and stays as it was listed while the session goes on', async () => {
    const room = newRoom();
    const archive = room.stack.nats ? await room.stack.add('archive') : room.stack.archives[0];
    const session = await room.sharing({}, { name: '../Zoë "Z"\r\n' });
    await session.play(0, 100, 60_000);
    await room.expectRecorded(session);
    const [file] = await list(room, '', { archive });
    await session.play(100, 110);
    await room.expectRecorded(session);

    const { bytes, headers } = await download(room, file, folder);

    expect(headers.get('content-disposition')).toMatch(
      /^attachment; filename="Zo_-Z_[\w.]+"; filename\*=UTF-8''Zo%C3%AB/,
    );
    const url = `${archive.url}${file.path}&token=${await room.token('proctor')}`;
    for (const start of range(0, 8).map((eighth) => Math.floor((bytes.length * eighth) / 8))) {
      const part = await fetch(url, { headers: { range: `bytes=${start}-${start + 4999}` } });
      const isSame = bytes.subarray(start, start + 5000).equals(Buffer.from(await part.arrayBuffer()));
      expect([part.status, isSame]).toEqual([206, true]);
    }
    const stale = await fetch(url, { method: 'HEAD', headers: { range: 'bytes=5-', 'if-range': '"other"' } });
    const refused = await room.fetch(archive, file.path, { role: 'sentinel' });
    const absent = await room.recording('/exports/0.mp4?sentinel=student');
    const reversed = await room.recording('/exports?from=2&to=1');
    expect([stale, refused, absent, reversed].map(({ status }) => status)).toEqual([200, 403, 404, 400]);
  });
});
