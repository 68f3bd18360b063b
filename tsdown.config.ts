import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { invigil: 'apps/cli/src/invigil.ts' },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  copy: ['apps/cli/footage'],
});
