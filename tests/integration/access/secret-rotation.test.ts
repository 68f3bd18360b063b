import { writeFileSync } from 'node:fs';
import { lacksBrokers, scratchFolder } from '@invigil/testing';
import { expect, it } from 'vitest';
import { SECRET } from '../../support/room.ts';
import { ownStack, Stack } from '../../support/stack.ts';

const NEW_SECRET = 'the secret that takes the place of the first';
const KINDS = ['archive', 'ingest', 'edge'];
/** For each service, this names a route that changes nothing, and its answer to a Proctor with a valid token. */
const PROBES = {
  archive: ['GET', '/v1/recordings/other', 403],
  ingest: ['PUT', '/v1/ingest/screen', 403],
  edge: ['GET', '/v1/rooms/other', 403],
};

it.skipIf(lacksBrokers)('an exam goes on while rolling restarts rotate the secret', async (test) => {
  const [stack, folder] = [await ownStack(test, Stack.brokers()), scratchFolder()];
  stack.defer(folder.remove);
  writeFileSync(`${folder.path}/next`, `${NEW_SECRET}\n`);
  const nodes = {};
  const restart = async (kind, env) => {
    await nodes[kind]?.stop();
    nodes[kind] = await stack.add(kind, { INVIGIL_DATA: `${folder.path}/${kind}`, ...env });
  };
  const acceptedBy = async (token) => {
    const accepts = async (kind) => {
      const [method, path, status] = PROBES[kind];
      return (await fetch(`${nodes[kind].url}${path}?token=${token}`, { method })).status === status;
    };
    return (await Promise.all(KINDS.map(accepts))).flatMap((does, index) => (does ? KINDS[index] : []));
  };
  const signedBy = (kind) => nodes[kind].context.tokens.sign({ role: 'proctor', sub: 'p', room: 'exam' }, 3_600_000);
  const roll = async (env) => {
    for (const kind of KINDS) {
      await restart(kind, env);
      for (const signer of KINDS) expect(await acceptedBy(await signedBy(signer))).toEqual(KINDS);
    }
  };
  for (const kind of KINDS) await restart(kind, {});
  // This room's clients go on using tokens that the first secret has signed.
  const room = stack.room();
  const session = await room.sharing();
  await session.play(0, 5);

  for (const env of [
    { INVIGIL_SECOND_SECRET_FILE: `${folder.path}/next` },
    { INVIGIL_SECRET: NEW_SECRET, INVIGIL_SECOND_SECRET: SECRET },
  ]) {
    await session.stored();
    await roll(env);
    await room.resume(session, { acked: session.sent.length });
    const proctor = await room.joined();
    await session.play(0, 5);
    await session.seenBy(proctor);
  }
  await session.close();
  await room.expectRecorded(session);
  await roll({ INVIGIL_SECRET: NEW_SECRET });

  expect(await acceptedBy(await room.token('proctor'))).toEqual([]);
});
