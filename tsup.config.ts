import { defineConfig } from 'tsup'

export default defineConfig({
  // One bundled entry: a helper in a file of its own could not be named by a dependent's declarations (TS2742).
  entry: ['src/index.ts'],
  // CommonJS alone, which both module systems can import. A second file of declarations would be a second set of types,
  // and a generic value of one would not fit the other. The JavaScript is there for an import that is not erased.
  format: 'cjs',
  // This leaves the JavaScript empty, so that it also loads where there is no `module`, as in a browser or a bare Rollup.
  treeshake: true,
  clean: true,
  // `npm pack --json` builds, and its output has to stay JSON. Errors are still printed.
  silent: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
})
