import { readdirSync } from 'node:fs';
import { lacks, loadClip, mediaPath, range, until } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { unrestricted } from '../../packages/mp4/src/codecs/h264/testing/unrestricted.ts';
import { Sending } from '../support/clients.ts';
import { Stack } from '../support/stack.ts';
import { launchChromium } from './support/browser.ts';
import { openDisplayPage } from './support/display-page.ts';
import { B_FRAMES, clipOf, H264, numbered, rawH264, VP9 } from './support/numbered-footage.ts';

const PLAYABLE = readdirSync(mediaPath('encoders')).filter((name) => name !== 'not-fragmented.mp4');
const NOTHING_HELD = { decoders: 0, frames: 0, sources: 0, urls: 0 };

describe.skipIf(lacks('chromium', 'ffmpeg'))('displays', () => {
  let browser;
  let stack;
  let clips;
  beforeAll(async () => {
    [browser, stack] = await Promise.all([launchChromium(), Stack.single({ INVIGIL_WINDOW_SECONDS: '120' })]);
    clips = {
      plain: numbered({ video: H264, seconds: 30 }),
      reordered: numbered({ video: B_FRAMES }),
      withSound: numbered({ video: H264, audio: 'aac', seconds: 30 }),
      // Chromium lets a picture drift by half a frame, which at 5 a second is more than `hearInStep` allows.
      smooth: numbered({ video: `${H264} -r 20`, seconds: 30 }),
      smoothWithSound: numbered({ video: `${H264} -r 20`, audio: 'aac', seconds: 30 }),
      sound: numbered({ audio: 'libopus', seconds: 30 }),
      larger: numbered({ video: H264, first: 100, size: '640x360', seconds: 2 }),
      vp9: numbered({ video: VP9, first: 200, seconds: 2 }),
      unplayable: numbered({ video: '-c:v mpeg4', seconds: 2 }),
      ...Object.fromEntries(PLAYABLE.map((name) => [name, loadClip(`encoders/${name}`)])),
    };
  });
  afterAll(() => browser.close().then(() => stack.stop()));

  /** Pages are reloaded and reused, because a new window costs the browser far more. */
  const sparePages = [];

  async function newPage(test, script) {
    const page = (!script && sparePages.pop()) || (await openDisplayPage(browser, stack.edges[0].url, clips, script));
    test.onTestFinished(async () => {
      if (script) return page.close();
      await page.reload();
      page.problems.length = 0;
      sparePages.push(page);
    });
    const read = (expression) => page.evaluate(expression);
    const state =
      'JSON.stringify([view.frame(), view.player.state, view.player.position, view.errors, view.frames.slice(-9), view.heard?.slice(-9), probe.media()])';
    const see = (expression) =>
      until(expression, () => read(expression)).catch(async (error) => {
        throw new Error(`${error.message}: ${await read(state)} ${page.problems}`);
      });
    const open = (from, options) => page.evaluate((args) => void probe.open(...args), [from, options]);
    return { page, read, see, open };
  }

  /** Opens a live Sentinel that began a minute ago, so that a test can send any stretch of time without waiting. */
  async function liveSentinel(clip, fields = {}) {
    const room = stack.room();
    const client = await room.sentinel();
    const sentinel = {
      from: { room: room.id, token: await room.token('proctor') },
      time: Date.now() - 60_000,
      async begin(next, nextFields = {}) {
        sentinel.session = await new Sending({ clip: next, ...nextFields }).open(client);
      },
      send(from, to = from + 1, gapMs = 200) {
        for (const frame of range(from, to)) {
          sentinel.time += gapMs;
          sentinel.session.push(sentinel.session.clip.fragments[frame], Date.now() - sentinel.time);
        }
        return client.sync();
      },
    };
    await sentinel.begin(clip, fields);
    return sentinel;
  }

  /** Opens a page that shows frame 1 of a live Sentinel. */
  async function watching(test, clip, options) {
    const [page, sentinel] = await Promise.all([newPage(test), liveSentinel(clip)]);
    await sentinel.send(0, 2);
    await page.open(sentinel.from, options);
    await page.see('view.frame() === 1');
    return { ...page, sentinel };
  }

  /** Resolves when tone and picture have agreed for most of a second, as they do when under 60 ms apart. */
  async function hearInStep({ read, see }) {
    await read(() => {
      [view.agreed, view.heard] = [[], []];
      setInterval(() => {
        view.heard.push(view.tone());
        view.agreed.push(view.heard.at(-1) === view.frame() % 20);
      }, 23);
    });
    await see('view.agreed.slice(-44).filter(Boolean).length >= 31 && view.frames.length > 5');
    expect(await read('view.errors')).toEqual([]);
  }

  // The two displays are tested side by side, each with one page at a time.
  describe.concurrent.each([
    ['media-source', 'video'],
    ['webcodecs', 'canvas'],
  ])('%s', (display, tag) => describe('display', { concurrent: false }, () => defineTests(display, tag)));

  function defineTests(display, tag) {
    it('plays what every encoder writes to its last frame', async (test) => {
      const { page, read, see, open } = await newPage(test);
      for (const name of PLAYABLE) {
        await open(name, { display });
        await read(`view.player.rate = ${/25s|openh264|variable/.test(name) ? 16 : 4}`);
      }
      await see('probe.views.every(({ player }) => player.state === "ended")');
      await see('probe.views.every(({ player, times }) => !(player.timeline.end - times.at(-1) > 450))');

      const seen = await read(() =>
        probe.views.map(({ errors, looks, container }) => ({
          errors,
          moves: looks.size > 1,
          sounds: container.querySelector('audio')?.webkitAudioDecodedByteCount > 5000,
        })),
      );
      const expected = PLAYABLE.map((name) => ({
        errors: [],
        moves: !/opus/.test(name),
        sounds: /opus|aac/.test(name),
      }));
      expect(seen).toEqual(expected);
      expect(page.problems).toEqual([]);
    });

    it.for(['plain', 'reordered'])(
      'shows the exact frame after a paused seek or step in %s video',
      async (name, test) => {
        const { read, see, open } = await newPage(test);
        await open(name, { display, paused: true });
        await see('view.frame() === 0 && view.times.length > 0');
        const start = await read('view.times[0]');
        const last = clips[name].fragments.length - 1;
        const seek = (frame, ms = 0) => [`seek(${start + frame * 200 + ms})`, frame];
        const steps = (direction, ...frames) => frames.map((frame) => [`step(${direction})`, frame]);
        const moves = [
          seek(37, 199),
          ...steps(1, 38, 39, 40, 41),
          ...steps(-1, 40, 39, 38),
          seek(last),
          seek(2),
          seek(25, 100),
        ];

        for (const [move, frame] of moves) {
          await read(`view.player.${move}`);
          await see(`view.frame() === ${frame} && view.times.at(-1) === ${start + frame * 200}`);
        }

        expect(await read('view.times')).toEqual([0, ...moves.map(([, frame]) => frame)].map((at) => start + at * 200));
        expect(await read('view.tags()')).toEqual([tag]);
      },
    );

    it('plays at 16 times the speed, forwards only and with no sound', async (test) => {
      const { read, see, open } = await newPage(test);
      await open('withSound', { display });
      await see('view.frame() > 0 && view.tags().includes("audio")');
      const tags = await read('view.player.rate = 16; view.tags()');
      await see('view.player.state === "ended" && view.frame() === 149');

      const times = await read('view.times');
      expect(tags).toEqual([tag]);
      expect(times.length).toBeGreaterThan(3);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
    });

    it('plays the sound of a container in step with its picture, also after a seek', async (test) => {
      const page = await newPage(test);
      await page.open('smoothWithSound', { display });
      await page.see('view.frame() > 0');
      await page.read('view.player.seek(5100)');
      await hearInStep(page);
    });

    it('plays a live microphone in step with the screen', async (test) => {
      const [page, room] = [await newPage(test), stack.room()];
      const client = await room.sentinel();
      const screen = await new Sending({ clip: clips.smooth }).open(client);
      const microphone = await new Sending({ clip: clips.sound, stream: 'microphone' }).open(client);
      const began = Date.now();
      const sendDue = (session, fragmentMs) => {
        for (let next = session.sent.length; began + (next + 1) * fragmentMs <= Date.now(); next++) {
          if (next === session.clip.fragments.length) return;
          session.sent.push(session.clip.fragments[next]);
          session.resend(next, Date.now() - began - next * fragmentMs);
        }
      };
      const timer = setInterval(() => [sendDue(screen, 50), sendDue(microphone, 100)], 10);
      test.onTestFinished(() => clearInterval(timer));

      await page.open({ room: room.id, token: await room.token('proctor') }, { display });
      await hearInStep(page);
    });

    it('decodes only the tracks that are selected', async (test) => {
      const { read, see, open } = await newPage(test);
      await open('withSound', { display, streams: ['media/2'] });
      await see('view.tone() !== undefined');
      expect(await read('[view.tags(), probe.fed.length]')).toEqual([['audio'], 0]);
      const sound = '(({ muted, volume }) => [muted, volume])(view.container.querySelector("audio"))';
      expect(await read(`view.player.muted = true; ${sound}`)).toEqual([true, 1]);
      expect(await read(`view.player.volume = 0.25; ${sound}`)).toEqual([true, 0.25]);

      await read('view.player.select(["media/1"])');
      await see('view.frames.length > 1');
      expect(await read('[view.tags(), probe.elements[0].hasAttribute("src")]')).toEqual([[tag], false]);
    });

    it('keeps its decoder for a new size, replaces it for a new codec, and is never blank', async (test) => {
      const { read, see, sentinel } = await watching(test, clips.plain, { display });
      await read('view.seen = new Set(); setInterval(() => view.seen.add(view.frame()), 4)');
      const decoders = 'probe.decoders.map(({ state }) => state)';

      await sentinel.begin(clips.larger);
      await sentinel.send(0, 2);
      await see('view.frame() === 101');
      expect(await read(decoders)).toEqual(tag === 'canvas' ? ['configured'] : []);

      await sentinel.begin(clips.vp9);
      await sentinel.send(0, 2);
      await see('view.seen.has(201)');
      expect(await read(decoders)).toEqual(tag === 'canvas' ? ['closed', 'configured'] : []);
      expect(await read('probe.elements.length')).toBe(tag === 'video' ? 1 : 0);
      expect(await read('[view.seen.has(undefined), view.errors]')).toEqual([false, []]);
    });

    it('keeps the last picture without a decoder while nothing is selected', async (test) => {
      const { read, see, sentinel } = await watching(test, clips.plain, { display });
      await see('view.times.length > 0');
      await read('view.player.select([])');
      expect(await read('[view.frame(), probe.held()]')).toEqual([1, NOTHING_HELD]);

      await read('view.seen = new Set(); setInterval(() => view.seen.add(view.frame()), 4)');
      await sentinel.send(2, 13);
      await read('view.player.select()');
      await see('view.seen.has(12)');
      expect(await read('[view.seen.has(undefined), view.tags()]')).toEqual([false, [tag]]);
    });

    it('shows each newest frame while the rate moves between 5 and 0.2 a second', async (test) => {
      const { read, see, sentinel } = await watching(test, clips.plain, { display });
      for (const [index, gapMs] of [200, 5000, 200, 200, 5000, 5000, 1000, 200, 200, 5000].entries()) {
        await sentinel.send(index + 2, index + 3, gapMs);
        await see(`view.frame() === ${index + 2}`);
      }
      expect(await read('view.errors')).toEqual([]);
    });

    it('decodes nothing while the tab is hidden, and only the newest keyframe onwards on return', async (test) => {
      const { read, see, sentinel } = await watching(test, clips.plain, { display });
      await read('probe.setHidden(true); probe.fed.length = 0');
      await sentinel.send(2, 143);
      await see(`view.player.position > ${sentinel.time - 100}`);
      expect(await read('probe.fed.length')).toBe(0);

      await read('probe.setHidden(false)');
      await see('view.frame() === 142');
      const payload = (frame) => clips.plain.fragments[frame].subarray(-24).toString('hex');
      expect(await read(`['${payload(130)}', '${payload(140)}'].map(probe.hasFed)`)).toEqual([false, true]);
    });

    it('keeps its picture through a damaged frame and goes on at the next keyframe, unnoticed by others', async (test) => {
      const fragments = clips.plain.fragments.map((fragment) => Buffer.from(fragment));
      fragments[2].fill(0xff, fragments[2].indexOf('mdat') + 4);
      const { read, see, open, sentinel } = await watching(test, { ...clips.plain, fragments }, { display });
      await see('view.times.length > 0');
      await open('plain', { display });
      await read('void (view = probe.views[0])');

      await sentinel.send(2, 5);
      await see('view.errors.length > 0');
      expect(await read('view.frame()')).toBe(1);
      await sentinel.send(5, 12);
      await see('view.frame() === 11 && probe.views[1].frames.length > 2');

      expect(await read('probe.views.map(({ errors }) => errors)')).toEqual([
        [expect.stringMatching(/^bad_media/)],
        [],
      ]);
      expect(await read('view.tags()')).toEqual([tag]);
    });

    it('tells the decoder not to hold frames back when the stream does not', async (test) => {
      const { sps, mp4 } = unrestricted(rawH264());
      const { read, see, sentinel } = await watching(test, clipOf(mp4), { display });
      await sentinel.send(2);
      await see('view.frame() === 2');

      const [whole, start] = [sps, sps.subarray(0, -1)].map((bytes) => bytes.toString('hex'));
      expect(await read(`['${start}', '${whole}'].map(probe.hasFed)`)).toEqual([true, false]);
    });

    it('says once that it cannot play a codec', async (test) => {
      const { read, see, open } = await newPage(test);
      await open('unplayable', { display });
      await see('view.player.position > 600');
      expect(await read('view.errors')).toEqual([expect.stringMatching(/^bad_media: .*cannot play video in mp4v/)]);
    });

    it('leaves nothing behind when it is opened and closed a thousand times', async (test) => {
      const { page, read } = await newPage(test);
      const pictures = await page.evaluate(
        async ([bytes, display]) => {
          const fetch = async () => new Response(Uint8Array.from(bytes));
          const container = document.body.appendChild(document.createElement('div'));
          let count = 0;
          // One player in ten gets as far as a picture. The others are closed while their decoder starts.
          const openAndClose = async (index) => {
            const player = new invigil.Player({ source: new invigil.UrlSource('file', { fetch }), container, display });
            const isPatient = index % 10 === 0;
            await new Promise((resolve) =>
              player.on(isPatient ? 'picture' : 'state', (state) => (isPatient || state === 'playing') && resolve()),
            );
            if (isPatient) count++;
            await player.close();
          };
          for (let round = 0; round < 20; round++)
            await Promise.all(Array.from({ length: 50 }, (_, at) => openAndClose(at)));
          return count;
        },
        [[...Buffer.concat([clips.plain.init, ...clips.plain.fragments.slice(0, 3)])], display],
      );

      expect(pictures).toBe(100);
      expect(await read('probe.decoders.length + probe.elements.length')).toBeGreaterThanOrEqual(1000);
      expect(await read('[probe.held(), document.querySelectorAll("video, canvas").length]')).toEqual([
        NOTHING_HELD,
        0,
      ]);
      await read(
        'void (probe.weak = [...probe.decoders.splice(0), ...probe.elements.splice(0)].map((each) => new WeakRef(each)))',
      );
      const uncollected = () => page.requestGC().then(() => read('probe.weak.filter((each) => each.deref()).length'));
      await until('the garbage collector to take them', async () => (await uncollected()) === 0);
      expect(page.problems).toEqual([]);
    });
  }

  it('trims a source buffer without taking what is playing, though keyframes are 25 s apart', async (test) => {
    const { read, see, open } = await newPage(test);
    await open('ffmpeg-keyframe-25s.mp4', { startAt: 15_000 });
    await read('view.player.rate = 16');
    await see('view.times.at(-1) === 59_800');

    const removals = await read('probe.removals');
    expect(removals.length).toBeGreaterThan(0);
    for (const { currentTime, keptFrom } of removals) expect(keptFrom).toBeLessThanOrEqual(currentTime);
  });

  it('draws only the frame that is due when WebCodecs catches up, and outlives a reclaimed decoder', async (test) => {
    const { read, see, open } = await newPage(test);
    await open('plain', { display: 'webcodecs', paused: true, startAt: 1600 });
    await see('view.frame() === 8');
    expect(await read('probe.draws')).toBe(1);

    await read('probe.decoders[0].reclaim(); view.player.step(1)');
    await see('view.frame() === 9');
    expect(await read('[probe.held().decoders, view.errors]')).toEqual([1, []]);
  });

  it('paints small adaptive pictures together and at their size, and a large one at its own', async (test) => {
    const { read, see, open } = await newPage(test);
    for (const startAt of [0, 70, 140]) await open('plain', { display: 'webcodecs', adaptive: true, startAt });
    await see('probe.views.every(({ frames }) => frames.length > 0)');
    await read(() => {
      // The pictures of one batch are all drawn before the first event, so their events see the same count.
      probe.drawsSeen = probe.views.map(() => []);
      for (const [at, { player }] of probe.views.entries())
        player.on('picture', () => probe.drawsSeen[at].push(probe.draws));
    });
    await see('probe.drawsSeen[0].filter((draws) => probe.drawsSeen.every((each) => each.includes(draws))).length > 2');
    expect(await read('view.container.firstChild.width')).toBe(160);

    await read('view.player.pause(); view.player.seek(8100)');
    await see('view.frame() === 40');
    await read('view.container.style.width = "600px"; view.player.play()');
    await see('view.container.firstChild.width === 320');
    await read('Promise.all(probe.views.map(({ player }) => player.close()))');
    expect(await read('probe.held()')).toEqual(NOTHING_HELD);
  });

  it.for([
    ['WebCodecs', 'delete globalThis.VideoDecoder'],
    [
      'its codec',
      `const { configure } = VideoDecoder.prototype;
       void (VideoDecoder.prototype.configure = function (config) { configure.call(this, { ...config, codec: 'none' }) })`,
    ],
  ])('falls back to Media Source without %s', async ([, removal], test) => {
    const { read, see, open } = await newPage(test);
    await read(removal);
    await open('plain', { display: 'webcodecs' });
    await see('view.frame() > 1');
    expect(await read('[view.tags(), view.errors]')).toEqual([['video'], []]);
  });

  it('says once that sound is blocked, and starts it at the next click', async (test) => {
    // To the browser, evaluating anything in a page is a gesture. So this page starts by itself.
    const { page, read, see } = await newPage(test, () => {
      const { player } = probe.open('withSound');
      const hasPlayedOn = () => view.errors.length > 0 && view.frames.length > 4;
      player.on('picture', () => hasPlayedOn() && console.info('blocked'));
    });
    await page.waitForEvent('console', (message) => message.text() === 'blocked');
    expect(await read('view.container.querySelector("audio").paused')).toBe(true);

    await page.mouse.click(10, 10);
    await see('view.tone() === view.frame() % 20');
    expect(await read('view.errors')).toEqual([expect.stringMatching(/^forbidden: .*sound/)]);
  });
});
