import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    rolldownOptions: { input: ['index.html', 'share.html', 'docs.html'] },
    // Swagger UI comes as one large file, which only docs.html loads.
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'THIRD-PARTY-LICENSES.txt' },
  },
});
