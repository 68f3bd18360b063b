import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { findTool, range, scratchFolder } from '@invigil/testing';
import { parseAllDocuments } from 'yaml';
import { ROOT, run } from '../../support/programs.ts';
import { fromImage } from './containers.ts';

/** The guide tells the operator to create these secrets. The passwords look like numbers, as random hex can. */
const SECRETS = {
  invigil: {
    secret: 'c0ffee'.repeat(8),
    'signing-key': 'decade'.repeat(8),
    'nats-password': '4e2f00d',
    'redis-password': '7e1beef',
  },
};

export async function render(folder = join(ROOT, 'k8s')) {
  const { code, stdout, stderr } = await kubectl(['kustomize', folder]);
  if (code !== 0) throw new Error(stderr);
  // Kubernetes reads YAML 1.1, in which a bare `off` is not a string.
  const objects = parseAllDocuments(stdout, { version: '1.1' }).map((document) => document.toJS());
  // Kustomize wraps long base64 values, and Kubernetes skips the line breaks when it decodes them.
  for (const { data } of ofKind(objects, 'Secret')) {
    for (const key of Object.keys(data)) data[key] = data[key].replaceAll('\n', '');
  }
  return objects;
}

/** Google's kubectl asks a cluster for its version before any command, so it is pointed at an empty one. */
async function kubectl(args) {
  const [scratch, cluster] = [scratchFolder(), createServer((_, response) => response.writeHead(404).end())];
  await once(cluster.listen(0, '127.0.0.1'), 'listening');
  const config = {
    'current-context': 'none',
    contexts: [{ name: 'none', context: { cluster: 'none' } }],
    clusters: [{ name: 'none', cluster: { server: `http://127.0.0.1:${cluster.address().port}` } }],
  };
  const env = { PATH: process.env.PATH, HOME: scratch.path, KUBECONFIG: join(scratch.path, 'config') };
  writeFileSync(env.KUBECONFIG, JSON.stringify(config));
  const result = await run(findTool('kubectl'), args, { env });
  cluster.close();
  scratch.remove();
  return result;
}

export function find(objects, kind, name) {
  const found = objects.find((each) => each.kind === kind && each.metadata.name === name);
  if (!found) throw new Error(`There is no ${kind} ${name}.`);
  return found;
}

export function ofKind(objects, ...kinds) {
  return objects.filter(({ kind }) => kinds.includes(kind));
}

export function selects(wanted = {}, labels = {}) {
  return Object.entries(wanted).every(([name, value]) => labels[name] === value);
}

/**
 * Throws unless an object fits its schema. The schemas allow unknown fields, so any field that a schema never reads is
 * reported as unknown.
 */
export function validate(object) {
  const { [object.kind]: Model } = createRequire(import.meta.url)(
    `kubernetes-models/${object.apiVersion}/${object.kind}`,
  );
  const unread = new Set();
  const watched = (value, path) => {
    if (typeof value !== 'object' || value === null) return value;
    const copy = Array.isArray(value) ? [] : {};
    for (const [key, field] of Object.entries(value)) {
      const inner = watched(field, `${path}.${key}`);
      const get = () => {
        unread.delete(`${path}.${key}`);
        return inner;
      };
      unread.add(`${path}.${key}`);
      Object.defineProperty(copy, key, { enumerable: true, get });
    }
    return copy;
  };
  Model.prototype.validate.call(watched(object, object.kind));
  if (unread.size > 0) throw new Error(`Unknown fields: ${[...unread].join(', ')}`);
}

/** Returns every pod of each StatefulSet, and one pod of each Deployment. */
export function podsOf(objects) {
  return ofKind(objects, 'Deployment', 'StatefulSet').flatMap((workload) =>
    range(0, workload.spec.replicas ?? 1).map((index) => podOf(objects, workload, index)),
  );
}

function podOf(objects, workload, index) {
  const name = `${workload.metadata.name}-${index}`;
  const { metadata, spec } = workload.spec.template;
  const [container] = spec.containers;
  const env = envOf(objects, name, container);
  const [entrypoint, command] = [container.command, container.args].map((list) => list?.map(expanding(env)));
  const isInvigil = container.image.startsWith('invigil:');
  const portNamed = (port) => container.ports.find((each) => each.name === port)?.containerPort ?? port;
  const services = ofKind(objects, 'Service')
    .filter((service) => service.spec.selector && selects(service.spec.selector, metadata.labels))
    .map((service) => service.metadata.name);
  const claims = workload.spec.volumeClaimTemplates?.map((claim) => ({ name: claim.metadata.name })) ?? [];
  return {
    name,
    labels: metadata.labels,
    portNamed,
    hosts: services.flatMap((each) => (each === workload.spec.serviceName ? [each, `${name}.${each}`] : [each])),
    isInvigil,
    ...(isInvigil ? fromImage({ entrypoint, command, env }) : { words: [...entrypoint, ...(command ?? [])], env }),
    mounts: (container.volumeMounts ?? []).map((mount) => {
      const { configMap, secret } = [...claims, ...(spec.volumes ?? [])].find((volume) => volume.name === mount.name);
      const files = secret ? filesOf(secret) : configMap && find(objects, 'ConfigMap', configMap.name).data;
      return { path: mount.mountPath, volume: `${name}-${mount.name}`, files };
    }),
    probes: [container.startupProbe, container.readinessProbe, container.livenessProbe]
      .filter(Boolean)
      .map(({ httpGet, exec }) => (exec ? { words: exec.command } : { ...httpGet, port: portNamed(httpGet.port) })),
  };
}

function filesOf({ secretName, items }) {
  return Object.fromEntries(
    items.map(({ key, path }) => {
      if (!SECRETS[secretName]?.[key]) throw new Error(`Nothing supplies ${key}.`);
      return [path, SECRETS[secretName][key]];
    }),
  );
}

function envOf(objects, podName, { envFrom = [], env = [] }) {
  const values = Object.assign({}, ...envFrom.map((from) => find(objects, 'ConfigMap', from.configMapRef.name).data));
  for (const { name, value, valueFrom: { secretKeyRef, fieldRef } = {} } of env) {
    if (secretKeyRef) values[name] = SECRETS[secretKeyRef.name]?.[secretKeyRef.key];
    else if (fieldRef) values[name] = { 'metadata.name': podName }[fieldRef.fieldPath];
    else values[name] = expanding(values)(value);
    if (values[name] === undefined) throw new Error(`Nothing supplies ${name}.`);
  }
  return values;
}

function expanding(values) {
  return (text) =>
    text.replace(/\$\((\w+)\)/g, (_, name) => {
      if (!(name in values)) throw new Error(`${name} is used before it is set.`);
      return values[name];
    });
}

/** Returns whether the network policies allow a connection. Each end is a pod, or `{ namespace }` for one outside. */
export function allows(objects, from, to, port) {
  const isPeer = ({ podSelector, namespaceSelector }, { labels, namespace }) =>
    namespaceSelector
      ? selects(namespaceSelector.matchLabels, { 'kubernetes.io/metadata.name': namespace })
      : !namespace && selects(podSelector.matchLabels, labels);
  const admits = (pod, type, peer) => {
    const policies = ofKind(objects, 'NetworkPolicy').filter(
      ({ spec }) =>
        !pod.namespace && spec.policyTypes.includes(type) && selects(spec.podSelector.matchLabels, pod.labels),
    );
    const fits = (rule) =>
      (rule.ports?.some((each) => each.port === port) ?? true) &&
      ((rule.from ?? rule.to)?.some((each) => isPeer(each, peer)) ?? true);
    return policies.length === 0 || policies.some(({ spec }) => spec[type.toLowerCase()]?.some(fits));
  };
  return admits(from, 'Egress', to) && admits(to, 'Ingress', from);
}
