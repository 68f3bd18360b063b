// Node 20 cannot run TypeScript, so scripts/bench.js compiles the benchmarks into bench/dist before it runs one.
import { defineConfig } from 'tsdown';

export default defineConfig({
  // Each entry runs as a process of its own. The glob flattens the commands into the same folder as the other two.
  entry: {
    '*': 'src/commands/*.ts',
    'trial-process': 'src/trials/trial-process.ts',
    'relay-server': 'src/systems/relay/relay-server.ts',
  },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  deps: { neverBundle: [/^[@a-z]/] },
});
