import { defineConfig } from 'tsup'

export default defineConfig({
  // One bundled entry: a helper in a file of its own could not be named by a dependent's declarations (TS2742).
  entry: ['src/index.ts'],
  // The JavaScript is empty. It is there so that an import that a bundler does not erase still resolves.
  format: ['esm', 'cjs'],
  clean: true,
  // `npm pack --json` builds, and its output has to stay JSON. Errors are still printed.
  silent: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
})
