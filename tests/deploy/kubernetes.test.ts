import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacks, scratchFolder } from '@invigil/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../support/programs.ts';
import { addressesOf, answersAt, portsOf, problemsIn } from './support/containers.ts';
import { exampleWith, GUIDE } from './support/guide.ts';
import { allows, find, ofKind, podsOf, render, selects, validate } from './support/kubernetes.ts';
import { Rehearsal } from './support/rehearsal.ts';

/** A service may need this long to stop after its clients have gone. */
const FINISH_SECONDS = 30;

describe.skipIf(lacks('kubectl', 'nats-server', 'redis-server'))('k8s/', () => {
  let objects;
  let pods;
  beforeAll(async () => {
    objects = await render();
    pods = podsOf(objects);
  });
  const pod = (name) => pods.find((each) => each.name === name);
  const workloads = () => ofKind(objects, 'Deployment', 'StatefulSet');

  it("fits Kubernetes' schemas, and holds no Secret", () => {
    for (const object of objects) validate(object);

    expect(workloads()).toHaveLength(5);
    expect(ofKind(objects, 'Secret')).toEqual([]);
  });

  it.each([
    [
      'an unknown field',
      { readynessProbe: {} },
      'Unknown fields: Deployment.spec.template.spec.containers.0.readyness',
    ],
    ['a wrong type', { ports: [{ containerPort: '8080' }] }, 'containerPort must be integer'],
    ['a missing field', { env: [{ value: '1' }] }, 'must have required property name'],
  ])('would not fit them with %s', (_, change, complaint) => {
    const broken = structuredClone(find(objects, 'Deployment', 'edge'));
    Object.assign(broken.spec.template.spec.containers[0], change);

    expect(() => validate(broken)).toThrow(complaint);
  });

  it('names only commands, flags, settings and ports that exist', async () => {
    expect(await problemsIn(pods)).toEqual([]);
  });

  it('would be faulted for a NATS node that is not there', async () => {
    const broken = structuredClone(objects);
    find(broken, 'StatefulSet', 'nats').spec.replicas = 2;

    expect(await problemsIn(podsOf(broken))).toContain('ingest-0: nothing listens on nats-2.nats:4222');
  });

  it('points every Service, autoscaler and disruption budget at something', () => {
    const chosen = (labels) => pods.filter((each) => selects(labels, each.labels));
    for (const { metadata, spec } of ofKind(objects, 'Service').filter(({ spec }) => spec.selector)) {
      const [target] = chosen(spec.selector);
      expect(target?.name).toBe(`${metadata.name}-0`);
      for (const { targetPort } of spec.ports) expect(portsOf(target)).toContain(target.portNamed(targetPort));
    }
    for (const { metadata, spec } of [...ofKind(objects, 'PodDisruptionBudget'), ...workloads()]) {
      expect(chosen(spec.selector.matchLabels)[0]?.name).toBe(`${metadata.name}-0`);
    }
    const scaled = ofKind(objects, 'HorizontalPodAutoscaler').map(({ spec }) => spec.scaleTargetRef);
    // A number in the Deployment would undo the autoscaler's at each upgrade.
    expect(scaled.map(({ kind, name }) => find(objects, kind, name).spec.replicas)).toEqual([undefined, undefined]);
  });

  it.each([
    ['/v1/ingest', 'ingest'],
    ['/v1/ingest/screen', 'ingest'],
    ['/v1/recordings/maths', 'archive'],
    ['/v1/live', 'edge'],
    ['/rooms/maths', 'edge'],
    ['/metrics', undefined],
  ])('routes %s to %s', (path, command) => {
    const [{ backend }] = find(objects, 'Ingress', 'invigil')
      .spec.rules[0].http.paths.filter((each) => each.path === '/' || `${path}/`.startsWith(`${each.path}/`))
      .sort((one, other) => other.path.length - one.path.length);
    const { name, port } = backend.service;

    expect(find(objects, 'Service', name).spec.ports).toContainEqual(expect.objectContaining(port));
    expect(pods.find(({ hosts }) => hosts.includes(name))?.words[1]).toBe(command);
  });

  it('lets through the connections that the pods need', () => {
    for (const from of pods) {
      expect(allows(objects, from, { namespace: 'kube-system' }, 53), from.name).toBe(true);
      for (const address of addressesOf(from)) {
        expect(allows(objects, from, answersAt(pods, address), address.port), `${from.name} ${address.host}`).toBe(
          true,
        );
      }
    }
    for (const to of pods.filter(({ isInvigil }) => isInvigil)) {
      for (const namespace of ['ingress-nginx', 'monitoring']) {
        expect(allows(objects, { namespace }, to, portsOf(to)[0]), `${namespace} ${to.name}`).toBe(true);
      }
    }
  });

  it('keeps other connections out', () => {
    expect(allows(objects, { namespace: 'ingress-nginx' }, pod('nats-0'), 4222)).toBe(false);
    expect(allows(objects, { namespace: 'default' }, pod('edge-0'), 8080)).toBe(false);
    expect(allows(objects, pod('edge-0'), pod('nats-0'), 6222)).toBe(false);
    expect(allows(objects, pod('archive-0'), { namespace: 'default' }, 443)).toBe(false);
  });

  it("takes the guide's image, host and settings, and then lets edges reach a sign-in provider", async (test) => {
    const scratch = scratchFolder();
    test.onTestFinished(scratch.remove);
    const campus = join(scratch.path, 'campus');
    cpSync(join(ROOT, 'k8s'), join(scratch.path, 'k8s'), { recursive: true });
    mkdirSync(campus);
    writeFileSync(join(campus, 'kustomization.yaml'), exampleWith('../k8s') + exampleWith('secretGenerator'));
    writeFileSync(join(campus, 'settings.env'), exampleWith('INVIGIL_OIDC_RULES'));

    const own = await render(campus);

    for (const object of own) validate(object);
    expect(find(own, 'Ingress', 'invigil').spec.rules[0].host).toBe('exams.your.edu');
    const [{ metadata, data }] = ofKind(own, 'Secret');
    expect(JSON.parse(atob(data.INVIGIL_OIDC_RULES))).toMatchObject([{ role: 'admin' }]);
    const containers = ofKind(own, 'Deployment', 'StatefulSet').map(({ spec }) => spec.template.spec.containers[0]);
    const given = containers.filter(({ envFrom }) => envFrom?.at(-1).secretRef?.name === metadata.name);
    expect(given.map(({ image }) => image)).toEqual(Array(3).fill('YOUR-REGISTRY/invigil:0.2.0'));
    expect(allows(own, pod('edge-0'), { namespace: 'elsewhere' }, 443)).toBe(true);
  });

  it('requests the CPU that the guide says', () => {
    for (const { metadata, spec } of workloads()) {
      const { cpu } = spec.template.spec.containers[0].resources.requests;
      const cores = Number.parseInt(cpu, 10) / (cpu.endsWith('m') ? 1000 : 1);
      expect(GUIDE).toMatch(new RegExp(`^\\| ${metadata.name} +\\| ${cores} `, 'im'));
    }
  });

  it('runs every pod restricted, with requests, and without the variables of service links', () => {
    for (const { spec } of workloads()) {
      expect(spec.template.spec).toMatchObject({
        enableServiceLinks: false,
        automountServiceAccountToken: false,
        securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
        containers: [
          {
            securityContext: {
              allowPrivilegeEscalation: false,
              readOnlyRootFilesystem: true,
              capabilities: { drop: ['ALL'] },
            },
            resources: { requests: { cpu: expect.any(String), memory: expect.any(String) } },
          },
        ],
      });
    }
  });

  it.each(['ingest', 'edge', 'archive'])('gives %s the time to drain, and tells Prometheus its port', (name) => {
    const { metadata, spec } = workloads().find((each) => each.metadata.name === name).spec.template;
    const pause = Number(spec.containers[0].lifecycle.preStop.exec.command[1]);
    const drain = Number(pod(`${name}-0`).env.INVIGIL_DRAIN_SECONDS);

    expect(spec.terminationGracePeriodSeconds).toBeGreaterThan(pause + drain + FINISH_SECONDS);
    expect(Number(metadata.annotations['prometheus.io/port'])).toBe(portsOf(pod(`${name}-0`))[0]);
  });

  it('forms a cluster, passes its probes and records, when run as processes', { timeout: 120_000 }, async (test) => {
    const rehearsal = await Rehearsal.of(test, pods);

    await rehearsal.start(...pods.filter(({ isInvigil }) => !isInvigil).map(({ name }) => name));
    await rehearsal.start(...pods.filter(({ isInvigil }) => isInvigil).map(({ name }) => name));
    const { stdout } = await rehearsal.exec('edge-0', ['invigil', 'token', '--role=admin', '--sub=admin']);

    await rehearsal.expectToRecord({ ingest: 'ingest-0', archive: 'archive-1', adminToken: stdout.trim() });
    const [one, other] = await Promise.all(
      [0, 1].map((n) => rehearsal.exec(`archive-${n}`, ['invigil', 'public-key'])),
    );
    expect([one.stdout, other.stdout]).toEqual([expect.stringMatching(/^ed25519:/), one.stdout]);
    const { meta_cluster } = await (await fetch(`${rehearsal.url('nats-0', 8222)}/jsz`)).json();
    expect(meta_cluster.cluster_size).toBe(3);
  });
});
