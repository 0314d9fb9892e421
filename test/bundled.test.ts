// A dependent that bundles our declarations into its own, and what its users then get.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { compile, NEWEST, OLDEST, OPTIONS } from '../scripts/compile'
import { type Files, ROOT, withProject } from '../scripts/scratch'
import { CAP } from './cap'
import { emit } from './stalls/dependent'

const DEPENDENT = `export type { Exclusive, XOR } from 'ts-exclusive'`

const USAGE = `import type { XOR } from './dependent'
declare const results: XOR<{ data: number }, { error: string }>[]
export const data = results.map((result) => result.data)
results.push({ data: 1 })
// @ts-expect-error data excludes an error
results.push({ data: 1, error: '' })`

const INFERRED = `import type { Exclusive } from './dependent'
export const copy = <T,>(all: Exclusive<T>[]) => all.map((one) => one)`

const BUNDLERS: { name: string; files: Files; command: string[] }[] = [
  {
    name: 'tsup',
    files: {
      'index.ts': DEPENDENT,
      'tsup.config.json': JSON.stringify({
        entry: ['index.ts'],
        format: 'esm',
        dts: { only: true, resolve: ['ts-exclusive'] },
      }),
    },
    command: ['tsup'],
  },
  {
    name: 'API Extractor',
    files: {
      'package.json': JSON.stringify({ name: 'dependent', type: 'module' }),
      'index.d.ts': DEPENDENT,
      'api-extractor.json': JSON.stringify({
        mainEntryPointFilePath: 'index.d.ts',
        bundledPackages: ['ts-exclusive'],
        dtsRollup: { enabled: true, untrimmedFilePath: 'dist/index.d.ts' },
        apiReport: { enabled: false },
        docModel: { enabled: false },
      }),
    },
    command: ['api-extractor', 'run', '--local'],
  },
]

function bundle(files: Files, [command, ...flags]: string[]) {
  const tsconfig = JSON.stringify({ compilerOptions: { ...OPTIONS, ignoreDeprecations: '6.0' } })
  return withProject({ ...files, 'tsconfig.json': tsconfig }, async (project) => {
    await promisify(execFile)(path.join(ROOT, 'node_modules', '.bin', command), flags, { cwd: project })
    return fs.readFileSync(path.join(project, 'dist', 'index.d.ts'), 'utf8')
  })
}

describe.concurrent('bundled by', () => {
  test.each(BUNDLERS)('$name, the declarations are valid, and cheap to infer from', async ({ files, command }) => {
    const bundled = await bundle(files, command)
    expect(bundled).not.toMatch(/from ['"]ts-exclusive/)
    for (const compiler of [OLDEST, NEWEST]) {
      const options = { skipLibCheck: false, skipDefaultLibCheck: true }
      const report = await compile({ 'dependent.d.ts': bundled, 'usage.ts': USAGE }, { compiler, options, cap: CAP })
      expect(report.errors).toEqual([])
      expect(report.instantiations).toBeLessThan(60_000)
    }
    const { emitted } = await emit({ 'dependent.d.ts': bundled, 'index.ts': INFERRED }, NEWEST)
    expect(emitted).toContain('Exclusive.Branches<')
  })
})
