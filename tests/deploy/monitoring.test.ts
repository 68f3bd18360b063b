import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTool, lacks, lacksBrokers, scratchFolder, startNats, startRedis } from '@invigil/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { ROOT, run, startInvigil } from '../support/programs.ts';
import { SECRET } from '../support/room.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const alerts = parse(read('deploy/prometheus/alerts.yml')).groups.flatMap(({ rules }) => rules);
const queries = JSON.parse(read('deploy/grafana/invigil.json'))
  .panels.flatMap(({ targets }) => targets)
  .map(({ expr }) => expr.replaceAll('$__rate_interval', '1m'));
const reference = read('docs/reference/metrics.md');

describe.skipIf(lacks('promtool'))('promtool', () => {
  const promtool = (words) => run(findTool('promtool'), words, { cwd: join(ROOT, 'deploy/prometheus') });

  it.each(['check rules alerts.yml', 'check config prometheus.yml', 'test rules alerts.test.yml'])(
    'passes: %s',
    async (line) => {
      const { code, stdout, stderr } = await promtool(line.split(' '));

      expect(code, stdout + stderr).toBe(0);
    },
  );

  it("parses the dashboard's queries, and would not parse a broken one", async (test) => {
    const scratch = scratchFolder();
    test.onTestFinished(scratch.remove);
    const check = (list) => {
      const rules = list.map((expr, index) => ({ record: `query_${index}`, expr }));
      writeFileSync(join(scratch.path, 'rules.yml'), JSON.stringify({ groups: [{ name: 'dashboard', rules }] }));
      return promtool(['check', 'rules', join(scratch.path, 'rules.yml')]);
    };

    expect((await check(queries)).stdout).toContain(`SUCCESS: ${queries.length} rules`);
    expect((await check(['rate(invigil_edge_skips_total)'])).code).toBe(1);
  });
});

it('tests and documents every alert', () => {
  const names = alerts.map(({ alert }) => alert);
  const { tests } = parse(read('deploy/prometheus/alerts.test.yml'));

  expect(tests.map(({ name }) => name.split(' ')[0])).toEqual(names);
  expect(reference.match(/(?<=^\| `)Invigil\w+/gm)).toEqual(names);
});

describe.skipIf(lacksBrokers)('the metrics of the built product', () => {
  let text;
  beforeAll(async () => {
    const [nats, redis, data] = [await startNats(), await startRedis(), scratchFolder()];
    const env = { NATS_URL: nats.url, REDIS_URL: redis.url, INVIGIL_SECRET: SECRET, INVIGIL_DATA: data.path };
    const service = await startInvigil(['serve'], env);
    text = await (await fetch(`${service.url}/metrics`)).text();
    return () => Promise.all([service.stop().then(data.remove), nats.stop(), redis.stop()]);
  });
  const unknownIn = (query) => metricsIn(query).filter((name) => !new RegExp(`^${name}[ {]`, 'm').test(text));

  it('include all that the alerts and the dashboard ask for', () => {
    expect([...alerts.map(({ expr }) => expr), ...queries].flatMap(unknownIn)).toEqual([]);
  });

  it('would not include a misspelt one', () => {
    const query = 'sum by (le) (rate(invigil_edge_skips{job="a"}[5m])) and on (job) invigil_edge_rooms';

    expect(unknownIn(query)).toEqual(['invigil_edge_skips']);
  });

  it('are those in the reference', () => {
    expect(reference.match(/(?<=^\| `)invigil_\w+/gm).sort()).toEqual(text.match(/(?<=^# TYPE )invigil_\w+/gm).sort());
  });
});

/** Returns the metric names in a query, by removing its labels, ranges, strings, functions and operators. */
function metricsIn(query) {
  const bare = query.replace(/"[^"]*"|\{.*?\}|\[.*?\]|\w+ by \(.*?\)|\bon \(.*?\)|\w+\(|\b(and|or|unless)\b/g, ' ');
  return bare.match(/[a-z_]\w*/gi) ?? [];
}
