import { Gauge, type Registry } from 'prom-client';

/** A gauge that is read when it is scraped, and so costs nothing in between. */
export function addGauge(metrics: Registry, name: string, help: string, read: () => number | Promise<number>): void {
  new Gauge({
    name,
    help,
    registers: [metrics],
    async collect() {
      this.set(await read());
    },
  });
}
