// Builds the product and the benchmarks, and runs the benchmark that the first argument names.
import { build, runTool } from './workspace.js';

build();
runTool('tsdown', ['--config=bench/tsdown.config.ts'], { stdio: 'pipe' });
const [name] = process.argv.splice(2, 1);
await import(new URL(`../bench/dist/${name}.js`, import.meta.url).href);
