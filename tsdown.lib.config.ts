import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { player: 'packages/player/src/index.ts', sentinel: 'packages/sentinel/src/index.ts' },
  outDir: 'dist/lib',
  platform: 'neutral',
  target: 'es2023',
  dts: { eager: true },
});
