// A dependent that follows the recipe for a library's typings, and what its users then get.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { NEWEST, OLDEST, OPTIONS } from '../scripts/compile'
import { type Files, ROOT, withProject } from '../scripts/scratch'
import { recipe } from './docs/blocks'
import { emit } from './stalls/dependent'

const USER = `import { connect, type Credentials, type Exclusive } from './dependent'
declare const all: Credentials[]
export const api = { connect }
export const tokens = all.map((one) => one.token)
export const copy = <T,>(many: Exclusive<T>[]) => many.map((one) => one)
connect({ token: '' })
// @ts-expect-error a token excludes a user
connect({ token: '', user: '', password: '' })`

const TSUP = { name: 'tsup', files: recipe('tsup.config.js'), commands: ['tsup'] }

const BUNDLERS = [
  TSUP,
  { name: 'tsdown', files: recipe('tsdown.config.js'), commands: ['tsdown'] },
  {
    name: 'API Extractor',
    files: {
      'api-extractor.json': JSON.stringify({
        mainEntryPointFilePath: 'src/index.d.ts',
        bundledPackages: ['ts-exclusive'],
        dtsRollup: { enabled: true, untrimmedFilePath: 'dist/index.d.ts' },
        apiReport: { enabled: false },
        docModel: { enabled: false },
      }),
    },
    commands: ['tsc --noEmit false --declaration --emitDeclarationOnly', 'api-extractor run --local'],
  },
]

function bundle(files: Files, commands: string[]) {
  const project = {
    ...recipe('src/index.ts'),
    'package.json': JSON.stringify({ name: 'dependent', type: 'module', devDependencies: { 'ts-exclusive': '*' } }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...OPTIONS, ignoreDeprecations: '6.0' }, include: ['src'] }),
  }
  return withProject({ ...project, ...files }, async (cwd) => {
    for (const [command, ...flags] of commands.map((line) => line.split(' ')))
      await promisify(execFile)(path.join(ROOT, 'node_modules', '.bin', command), flags, { cwd })
    const [declarations] = fs.readdirSync(path.join(cwd, 'dist')).filter((name) => /\.d\.m?ts$/.test(name))
    return fs.readFileSync(path.join(cwd, 'dist', declarations), 'utf8')
  })
}

const use = (bundled: string, compiler: string, user = USER) =>
  emit({ 'dependent.d.ts': bundled, 'index.ts': user }, compiler, { skipLibCheck: false, skipDefaultLibCheck: true })

describe.concurrent('bundled by', () => {
  test.each(BUNDLERS)('$name, the declarations are valid, and cheap to infer from', async ({ files, commands }) => {
    const bundled = await bundle(files, commands)
    expect(bundled).not.toMatch(/from ['"]ts-exclusive/)
    for (const compiler of [OLDEST, NEWEST]) {
      const { errors, instantiations, emitted } = await use(bundled, compiler)
      expect(errors).toEqual([])
      expect(instantiations).toBeLessThan(100_000)
      expect(emitted).toContain('Exclusive.Branches<')
      expect(emitted.length).toBeLessThan(3000)
    }
  })

  test('tsup without the export of our types, a user cannot emit declarations, and is soon told so', async () => {
    const entry = recipe('src/index.ts')['src/index.ts'].replace(/^export type \*.*/m, '')
    const bundled = await bundle({ ...TSUP.files, 'src/index.ts': entry }, TSUP.commands)
    const { errors, instantiations } = await use(
      bundled,
      OLDEST,
      "import { connect } from './dependent'\nexport const api = { connect }",
    )
    expect(errors.map(({ code }) => code)).toContain(7056)
    expect(instantiations).toBeLessThan(700_000)
  })
})
