import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/github/openapi/*.check.ts'], testTimeout: 120_000 } });
