import { Student } from '../load/student.ts';
import { median } from '../report/statistics.ts';
import { recordingUrl, signToken } from '../systems/invigil/clients.ts';
import type { Invigil } from '../systems/invigil/deployment.ts';
import type { System } from '../systems/system.ts';
import type { Figures } from './figures.ts';

const SEEKS = 300;
const READ_MS = 10_000;

/** Seeks to random times in a short and a long recording, in turns. A seek is timed until ten seconds have been read. */
export async function seekTrial(system: System | Invigil): Promise<Figures> {
  if (!('urls' in system)) throw new Error('Only Invigil serves its recordings.');
  const [short, long] = [await record(system, 0, 30 * 60_000), await record(system, 1, 5 * 3_600_000)];
  const headers = { authorization: `Bearer ${await signToken({ role: 'admin', sub: 'bench' })}` };
  for (let count = 0; count < SEEKS; count++) {
    for (const { url, startTime, durationMs, times } of [short, long]) {
      const from = Math.round(startTime + Math.random() * (durationMs - READ_MS));
      const askedAt = performance.now();
      const response = await fetch(`${url}/media.mp4?from=${from}&to=${from + READ_MS}`, { headers });
      if (!response.ok) throw new Error(`A seek failed: ${await response.text()}`);
      await response.arrayBuffer();
      times.push(performance.now() - askedAt);
    }
  }
  return { shortSeek: median(short.times), longSeek: median(long.times) };
}

async function record(system: Invigil, index: number, durationMs: number) {
  const student = new Student(index, 'room');
  await student.connect(system);
  const startTime = Date.now() - durationMs;
  await student.sendPast(durationMs);
  await student.close();
  const times: number[] = [];
  return { url: recordingUrl(system.urls.archive, student), startTime, durationMs, times };
}
