import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    rolldownOptions: { input: ['index.html', 'share.html'] },
  },
});
