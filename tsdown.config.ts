// Bundles the `invigil` command and the two libraries. Only the root package's `dependencies` stay outside the
// bundles. They are the packages that load native code.
import license from 'rollup-plugin-license';
import { defineConfig } from 'tsdown';

const licences = (folder: string) => license({ thirdParty: { output: `${folder}/THIRD-PARTY-LICENSES.txt` } });

export default defineConfig([
  {
    name: 'command',
    entry: { invigil: 'apps/cli/src/invigil.ts' },
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    dts: false,
    deps: { onlyBundle: false },
    copy: ['apps/cli/footage'],
    plugins: [licences('dist')],
  },
  {
    name: 'libraries',
    entry: { player: 'packages/player/src/index.ts', sentinel: 'packages/sentinel/src/index.ts' },
    outDir: 'dist/lib',
    platform: 'neutral',
    target: 'es2023',
    dts: { eager: true },
    deps: { onlyBundle: false },
    plugins: [licences('dist/lib')],
  },
]);
