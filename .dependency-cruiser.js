// The direction of imports. `npm run lint` checks it.

const TEST_CODE = '\\.test\\.ts$|/testing/';
const IN_BROWSERS = '^(apps/console|packages/(player|sentinel|mp4|protocol|primitives))/src/';

/** Each layer may import only those after it. Workspaces of one layer may not import each other. */
const LAYERS = [
  'apps/[^/]+',
  'services/[^/]+',
  'packages/(?:shared|player|sentinel)',
  'packages/mp4',
  'packages/protocol',
  'packages/primitives',
];

/** The one place that may import each of these packages. */
const ADAPTERS = {
  nats: 'packages/shared/src/bus/nats/',
  ioredis: 'packages/shared/src/registry/redis-connection.ts',
  mp4box: 'packages/mp4/src/read/mp4box.ts',
};

const rules = [
  { name: 'no-circles', from: {}, to: { circular: true } },
  { name: 'only-what-is-declared', from: {}, to: { couldNotResolve: true } },
  ...LAYERS.map((layer, index) => ({
    name: 'only-lower-layers',
    from: { path: `^(${layer})/` },
    to: { path: `^(${LAYERS.slice(0, index + 1).join('|')})/`, pathNot: '^$1/' },
  })),
  {
    name: 'only-through-exports',
    from: { path: '^([^/]+/[^/]+)/' },
    to: { path: '^(apps|packages|services)/', pathNot: '^$1/', dependencyTypes: ['local'] },
  },
  { name: 'no-node-in-browsers', from: { path: IN_BROWSERS }, to: { dependencyTypes: ['core'] } },
  { name: 'no-shared-in-browsers', from: { path: IN_BROWSERS }, to: { path: '^(packages/shared|services)/' } },
  { name: 'no-test-code-in-the-product', from: { pathNot: TEST_CODE }, to: { path: TEST_CODE } },
  ...Object.entries(ADAPTERS).map(([name, adapter]) => ({
    name: `${name}-only-in-its-adapter`,
    from: { pathNot: `^${adapter}` },
    to: { path: `node_modules/${name}/` },
  })),
];

export default {
  forbidden: rules.map((rule) => ({
    ...rule,
    severity: 'error',
    from: { ...rule.from, pathNot: [TEST_CODE, rule.from.pathNot ?? []].flat() },
  })),
  options: {
    doNotFollow: { path: 'node_modules' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
