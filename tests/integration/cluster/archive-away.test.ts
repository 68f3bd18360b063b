// What happens to recordings while their archive is away, and JetStream is full or loses them.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { desktop, lacks, padded, range, runNats, scratchFolder, startRedis, until } from '@invigil/testing';
import { connect } from 'nats';
import { describe, expect, it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

/** Starts an archive and an ingest, records five fragments of one student, and stops the archive. */
async function withArchiveAway(test, env = {}, natsArgs = []) {
  const [nats, redis] = await Promise.all([runNats(natsArgs), startRedis()]);
  const stack = await ownStack(test, new Stack({ NATS_URL: nats.url, REDIS_URL: redis.url, ...env }));
  stack.defer(() => Promise.all([nats.stop(), redis.stop()]));
  const [archive, ingest] = [await stack.add('archive'), await stack.add('ingest')];
  const room = stack.room();
  const session = await room.sharing();
  session.client.socket.on('message', (text) => {
    const { type, next } = JSON.parse(text);
    if (type === 'resend') for (const sequence of range(next, session.sent.length)) session.resend(sequence);
  });
  await session.play(0, 5);
  await stack.clock.skip(3600);
  await session.stored();
  await archive.stop();

  const withStreams = async (use) => {
    const operator = await connect({ servers: nats.url });
    return use((await operator.jetstreamManager()).streams).finally(() => operator.close());
  };
  const queued = () => withStreams(async (streams) => (await streams.info('INVIGIL_RECORD_0')).state.messages);
  return {
    ...{ stack, room, session, ingest, withStreams, queued },
    /** Sends more, and waits until that is in JetStream. */
    async playIntoQueue(from, to) {
      const before = await queued();
      await session.play(from, to);
      await stack.clock.skip(3600);
      await until('a record in JetStream', async () => (await queued()) > before);
    },
    async wipeNats() {
      await nats.program.stop();
      rmSync(nats.data, { recursive: true });
      await nats.program.start();
    },
    bringBack: () => stack.add('archive', { INVIGIL_DATA: archive.data }),
  };
}

describe.skipIf(lacks('nats-server', 'redis-server')).concurrent('while an archive is away', () => {
  it('nothing is acknowledged, and a student who leaves is recorded though their ingest stops', async (test) => {
    const { room, session, ingest, playIntoQueue, bringBack } = await withArchiveAway(test);
    await playIntoQueue(5, 10);
    await session.play(10, 15);

    session.client.socket.terminate();
    await ingest.stop();
    await bringBack();

    expect(session.client.all('ack').at(-1).next).toBe(5);
    await room.expectRecorded(session);
  });

  it('what NATS loses is sent again from the ingest, also after the student has left', async (test) => {
    const { room, session, playIntoQueue, wipeNats, bringBack } = await withArchiveAway(test);
    await playIntoQueue(5, 10);

    await wipeNats();
    await session.play(10, 15);
    session.client.socket.terminate();
    await bringBack();

    await room.expectRecorded(session);
  });

  it('what NATS loses and the ingest no longer has is sent again by the Sentinel, also after a close', async (test) => {
    const away = await withArchiveAway(test, { INVIGIL_MAX_SESSION_QUEUE_BYTES: '40000' });
    const { room, session, playIntoQueue, wipeNats, bringBack } = away;
    for (const from of [5, 20]) await playIntoQueue(from, from + 15);
    const closed = session.close();

    await wipeNats();
    await bringBack();

    expect((await closed).next).toBe(35);
    await room.expectRecorded(session);
    expect(session.client.all('resend').at(-1).next).toBe(5);
  });

  /** Leaves fragments 10 to 19 in JetStream, with nobody but the student, who has left, to send 5 to 9. */
  async function withGapInQueue(test) {
    const away = await withArchiveAway(test);
    const { stack, room, session, ingest, playIntoQueue, withStreams, bringBack } = away;
    await playIntoQueue(5, 10);
    await withStreams((streams) => streams.purge('INVIGIL_RECORD_0'));
    for (const from of [10, 15]) await playIntoQueue(from, from + 5);
    session.client.socket.terminate();
    await ingest.stop();
    const archive = await bringBack();
    const held = () => readdirSync(archive.data, { recursive: true }).filter((name) => name.endsWith('.held'));
    await until('the queue to be read', async () => (await away.queued()) === 0);
    expect(stack.log.lines.join()).toContain('Fragments before 10 of a recording are missing');
    expect(held()).not.toEqual([]);
    const sequences = async () => (await room.json(`/${session.id}/fragments`)).fragments.map((each) => each.sequence);
    const minutesPass = (minutes) =>
      until('the held records to be used', async () => {
        stack.clock.advance(minutes * 60_000);
        return held().length === 0;
      });
    return { ...away, archive, sequences, minutesPass };
  }

  it('what follows a lost part is recorded after an hour if the student stays away, also across a restart', async (test) => {
    const { archive, bringBack, sequences, minutesPass } = await withGapInQueue(test);
    await archive.stop();
    await bringBack();
    expect(await sequences()).toEqual(range(0, 5));

    await minutesPass(10);

    expect(await sequences()).toEqual([...range(0, 5), ...range(10, 20)]);
  });

  it('what follows a lost part makes the recording whole once the student has sent that part', async (test) => {
    const { stack, room, session, minutesPass } = await withGapInQueue(test);
    await stack.add('ingest');
    await session.open(await room.sentinel(), { acked: 5 });
    for (const sequence of range(5, 10)) session.resend(sequence);
    await session.client.sync();
    await stack.clock.skip(3600);
    await session.client.wait('ack', { next: 10 });

    await minutesPass(1);

    await room.expectRecorded(session);
  });

  it('an upload of which a part is lost is not answered with 200', async (test) => {
    const away = await withArchiveAway(test, { INVIGIL_MAX_SESSION_QUEUE_BYTES: '2000000' });
    const { stack, room, queued, withStreams, bringBack } = away;
    const body = new PassThrough();
    const answer = room.upload(body);
    body.write(Buffer.concat([desktop.init, padded(desktop.fragments[0], 1_000_000)]));
    await until('a record in JetStream', queued);
    await withStreams((streams) => streams.purge('INVIGIL_RECORD_0'));
    await bringBack();
    await until('the loss to be noticed', async () => {
      await stack.clock.skip(500);
      return stack.log.lines.join().includes('Fragments 0 to 0 were lost in JetStream');
    });

    body.end(desktop.fragments[1]);

    expect([(await answer).status, (await (await answer).json()).message]).toEqual([
      503,
      expect.stringContaining('was lost'),
    ]);
  });

  it('a message that leaves the middle of the queue is reported and sent again', async (test) => {
    const { stack, room, session, withStreams, playIntoQueue, bringBack } = await withArchiveAway(test);
    for (const from of [5, 10, 15]) await playIntoQueue(from, from + 5);

    await withStreams(async (streams) => {
      const { state } = await streams.info('INVIGIL_RECORD_0');
      await streams.deleteMessage('INVIGIL_RECORD_0', state.last_seq - 1);
    });
    await bringBack();

    await room.expectRecorded(session);
    expect(stack.log.lines.join()).toContain('left INVIGIL_RECORD_0 before it was stored');
  });

  it('an upload is answered with synced: false, and survives the loss of NATS', async (test) => {
    const { room, wipeNats, bringBack } = await withArchiveAway(test);

    const answer = await (await room.upload(desktop.bytes)).json();
    await wipeNats();
    await bringBack();

    expect(answer.synced).toBe(false);
    const [{ session }] = answer.sessions;
    await room.listed({ session, closed: true });
    expect((await room.bytes(`/${session}/media.mp4`)).equals(desktop.bytes)).toBe(true);
    expect((await (await room.upload(desktop.bytes)).json()).synced).toBe(true);
  });

  it('a full JetStream is named in the log, the metrics and the probe, and recovers', async (test) => {
    const folder = scratchFolder();
    test.onTestFinished(folder.remove);
    writeFileSync(`${folder.path}/nats.conf`, 'jetstream { max_file_store: 5MB }');
    const { stack, room, session, ingest, bringBack } = await withArchiveAway(test, {}, [
      '-c',
      `${folder.path}/nats.conf`,
    ]);

    for (const frame of range(5, 15)) session.push(padded(desktop.fragments[frame], 500_000));
    await until('JetStream to be full', async () => (await stack.metric(ingest, 'invigil_jetstream_full')) === 1);
    const probe = await fetch(`${ingest.url}/readyz`);
    await bringBack();

    expect([probe.status, (await probe.json()).warning]).toEqual([200, expect.stringContaining('JetStream is full')]);
    expect(stack.log.lines.join()).toContain('JetStream is full');
    await room.expectRecorded(session);
  });

  it('a queue without a size limit, as version 0.1 made it, gets one once it has drained', async (test) => {
    const { room, session, withStreams, playIntoQueue, bringBack } = await withArchiveAway(test);
    await playIntoQueue(5, 10);
    await withStreams((streams) => streams.update('INVIGIL_RECORD_0', { max_bytes: -1 }));

    await bringBack();

    await room.expectRecorded(session);
    const limit = () => withStreams(async (streams) => (await streams.info('INVIGIL_RECORD_0')).config.max_bytes);
    await until('a limit', async () => (await limit()) > 0);
  });
});
