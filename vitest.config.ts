import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These tests wait for compilers. The limits only catch one that hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: '100%',
    maxConcurrency: 2,
  },
})
