import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['tests/chaos/soak/soak.ts'], disableConsoleIntercept: true } });
