import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { desktop, lacks, loadClip, mediaPath, range } from '@invigil/testing';
import { expect, it } from 'vitest';
import { decodedFrames, FRAGMENTED, run } from '../../support/programs.ts';
import { onBothDeployments } from '../../support/stack.ts';

/** For each file, ffprobe gives these counts of fragments and frames, and these sequences of join fragments. */
const ENCODERS = {
  'chromium-mediarecorder': [4, 36, [0, 1, 2, 3]],
  'ffmpeg-absolute-offsets': [4, 40, [0, 1, 2, 3]],
  'ffmpeg-high-b-frames': [16, 40, [0, 4, 8, 12]],
  'ffmpeg-keyframe-25s': [300, 300, [0, 125, 250]],
  'ffmpeg-opus': [21, 401, range(0, 21)],
  'ffmpeg-variable-rate': [45, 45, [0, 20, 40]],
  'ffmpeg-video-and-aac': [20, 40, [0, 5, 10, 15]],
  'gstreamer-openh264': [299, 300, [0, 75, 130, 200, 275]],
};

const opening = (count) => Buffer.concat([desktop.init, ...desktop.fragments.slice(0, count)]);

/** Sends these chunks of a body and hangs up, with no content type and without reading the answer. */
async function sendAndHangUp(room, chunks) {
  const { hostname, port } = new URL(room.stack.ingests[0].url);
  const head = `POST /v1/ingest/screen?token=${await room.token('sentinel')} HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n`;
  const framed = chunks.flatMap((chunk) => [`${chunk.length.toString(16)}\r\n`, chunk, '\r\n']);
  connect(Number(port), hostname).end(Buffer.concat([head, ...framed].map((part) => Buffer.from(part))));
}

onBothDeployments('an upload', (newRoom) => {
  for (const [name, [count, frames, joins]] of Object.entries(ENCODERS)) {
    it.skipIf(lacks('ffmpeg'))(`from ${name} is recorded, and every frame decodes`, async () => {
      const room = newRoom();

      const { sessions } = await (await room.upload(readFileSync(mediaPath(`encoders/${name}.mp4`)))).json();

      const [{ session }] = sessions;
      expect(sessions).toEqual([{ session, fragments: count }]);
      await room.listed({ fragments: count });
      const { fragments } = await room.json(`/${session}/fragments`);
      expect(fragments.filter((each) => each.isJoin).map((each) => each.sequence)).toEqual(joins);
      const url = `${room.stack.archives[0].url}/v1/recordings/${room.path}/${session}/media.mp4`;
      const passThrough = ['-vsync', 'passthrough', '-enc_time_base', '1/90000'];
      expect(await decodedFrames(`${url}?token=${await room.token('proctor')}`, ...passThrough)).toBe(frames);
    });
  }

  it('has start times that follow tfdt, and a frame rate that follows their distance', async () => {
    const room = newRoom();
    const sentAt = room.stack.clock.now();
    await room.upload(readFileSync(mediaPath('encoders/ffmpeg-variable-rate.mp4')));
    const { session, startTime } = await room.listed({ fragments: 45 });

    const { fragments } = await room.json(`/${session}/fragments`);

    expect(startTime).toBeGreaterThanOrEqual(sentAt - fragments[0].duration);
    const distances = fragments.slice(1).map((each, index) => each.startTime - fragments[index].startTime);
    expect(new Set(distances).size).toBeGreaterThan(1);
    expect(fragments.slice(1).map((each) => each.framerate)).toEqual(distances.map((ms) => expect.closeTo(1000 / ms)));
  });

  it.each(['application/json', 'text/plain', 'not a type'])('may call itself %s', async (type) => {
    expect((await newRoom().upload(opening(1), { headers: { 'content-type': type } })).status).toBe(200);
  });

  it('may offer HTTP/2, as curl and Java do', async () => {
    const room = newRoom();
    const url = `${room.stack.ingests[0].url}/v1/ingest/screen?token=${await room.token('sentinel')}`;

    const sending = request(url, { method: 'PUT', headers: { connection: 'Upgrade', upgrade: 'h2c' } }).end(
      desktop.bytes,
    );

    const [response] = await once(sending, 'response');
    expect(await json(response)).toMatchObject({ sessions: [{ fragments: 300 }] });
  });

  it('begins another session at another init segment, and Proctors follow', async () => {
    const room = newRoom();
    const proctor = await room.joined();
    const large = loadClip('desktop-1080p.mp4');

    const { sessions } = await (await room.upload(Buffer.concat([opening(3), large.init, large.fragments[0]]))).json();
    await proctor.wait('ended', { reason: 'closed' });

    expect(sessions.map((each) => each.fragments)).toEqual([3, 1]);
    expect(sessions.map(({ session }) => proctor.story({ id: session }))).toEqual([
      ['init', 0, 1, 2, 'replaced'],
      ['init', 0, 'closed'],
    ]);
  });

  it('is whole when it comes a byte at a time, from a sender that hangs up at once', async () => {
    const room = newRoom();
    const body = opening(5);

    await sendAndHangUp(room, [...Array.from(body, (byte) => Buffer.of(byte)), Buffer.alloc(0)]);

    const { session } = await room.listed({ fragments: 5, closed: true });
    expect((await room.bytes(`/${session}/media.mp4`)).equals(body)).toBe(true);
  });

  it('keeps every whole fragment when its connection breaks', async () => {
    const room = newRoom();

    await sendAndHangUp(room, [opening(300).subarray(0, -10)]);

    expect(await room.listed({ closed: true })).toMatchObject({ fragments: 299 });
  });

  it('is refused at damage, with the cause, and keeps what came before', async () => {
    const room = newRoom();

    const response = await room.upload(Buffer.concat([opening(4), Buffer.alloc(3_000_000, 1)]));

    expect([response.status, await response.json()]).toEqual([
      400,
      { code: 'bad_media', message: expect.stringMatching(/damaged/) },
    ]);
    expect(await room.listed({ closed: true })).toMatchObject({ fragments: 4 });
  });

  it.skipIf(lacks('ffmpeg'))('from ffmpeg itself is recorded to its last frame', async () => {
    const room = newRoom();
    const url = `${room.stack.ingests[0].url}/v1/ingest/screen?token=${await room.token('sentinel')}`;

    const { code } = await run('ffmpeg', ['-i', mediaPath('desktop-1080p.mp4'), '-c', 'copy', ...FRAGMENTED, url]);

    expect([code, (await room.listed({ closed: true })).fragments]).toEqual([0, 300]);
  });
});
