import { hasDocker, installLine, installTools, TOOLS } from './system-tools.js';
import { build, runTool } from './workspace.js';

build();
const usesDocker = hasDocker();
// The deployment tests run NATS and Redis as processes, also where other tests get them from Docker.
const missing = installTools(TOOLS);
const cure = `To install: ${installLine(missing)}`;
if (missing.length > 0 && process.env.CI) {
  console.error(`In CI no test may be skipped, and ${missing.join(', ')} could not be installed. ${cure}`);
  process.exit(1);
}

process.on('exit', () => {
  if (missing.length > 0) console.error(`Skipped the tests that need ${missing.join(', ')}. ${cure}`);
});
const args = process.argv.length > 2 ? process.argv.slice(2) : ['--project=quick'];
runTool('vitest', ['run', ...args], {
  stdio: 'inherit',
  env: { ...process.env, TEST_WITH_DOCKER: usesDocker ? 'true' : '' },
});
