import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { code, page, sentence, table } from '../markdown.ts';

/** Starts each service of a cluster in the stack, and describes the metrics that it registers. */
export async function metricsPage(stack) {
  const metrics = new Map();
  for (const service of ['archive', 'edge', 'ingest']) {
    const { context } = await stack.add(service);
    for (const { name, type, help } of context.metrics.getMetricsAsArray()) {
      metrics.set(name, { type, help, services: [...(metrics.get(name)?.services ?? []), service] });
    }
  }
  const rules = parse(readFileSync(new URL('../../../deploy/prometheus/alerts.yml', import.meta.url), 'utf8'));
  return page(
    'Metrics and alerts',
    'the metrics that the services register and from `deploy/prometheus/alerts.yml`',
    'Every process serves Prometheus metrics at `/metrics` on its own port, with no token. No metric ' +
      'names a student or a room. Scrape each replica directly, because the front door does not pass ' +
      '`/metrics` on. [Deploy](../guide/deploy.md) shows how to connect Prometheus and Grafana.',
    '## Metrics',
    '`invigil serve` has the metrics of all three services, but those about NATS, Redis and shards only ' +
      "if it uses the brokers. Each process also has Node's usual `process_*` and `nodejs_*` metrics. The " +
      'histograms have buckets from 5 ms to 20 s.',
    table(
      ['Metric', 'Type', 'From', 'Meaning'],
      [...metrics.keys()].sort().map((name) => {
        const { type, services, help } = metrics.get(name);
        return [code(name), type, services.join(', '), sentence(help)];
      }),
    ),
    '## Alerts',
    'The rules work with any job name, and assume that a Prometheus watches one installation. After ' +
      'changing one, run `promtool test rules deploy/prometheus/alerts.test.yml`.',
    table(
      ['Alert', 'Severity', 'Meaning', 'Condition', 'For'],
      rules.groups.flatMap((group) => group.rules).map(alertRow),
    ),
  );
}

function alertRow({ alert, labels, annotations, expr, for: duration }) {
  const meaning = `${annotations.summary} ${annotations.description}`.replace(/\{\{ \$(?:labels\.)?(\w+) }}/g, '*$1*');
  return [code(alert), labels.severity, meaning, code(expr.trim()), duration];
}
