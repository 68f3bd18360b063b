import { systemClock, within } from '@invigil/primitives';
import { Bus, NatsBroker, withoutCredentials } from '@invigil/shared';
import { createLog } from '../../process/log.ts';

const CONNECT_MS = 5000;

/** Lists the cluster's archives. If `forget` names one, it gives that archive's rooms to another instead. */
export async function listOrForgetArchives(url: string, forget: string | undefined): Promise<void> {
  const context = { clock: systemClock, log: createLog('warn') };
  const broker = new NatsBroker({ url, ...context });
  try {
    const bus = new Bus(broker, context);
    const overdue = (): Error => new Error(`Cannot reach NATS at ${withoutCredentials(url)}.`);
    await within(systemClock, CONNECT_MS, bus.ready(), overdue);
    if (forget) console.log(`Its rooms now go to ${await bus.placements.forget(forget)}.`);
    else for (const { id, isUp } of await bus.placements.archives()) console.log(`${id}  ${isUp ? 'up' : 'down'}`);
  } finally {
    await broker.close();
  }
}
