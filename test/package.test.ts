import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import vm from 'node:vm'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../package.json'
import { COMPILERS, compileFolder, NEWEST, OLDEST } from '../scripts/compile'
import {
  DECLARATIONS,
  linkDependencies,
  makeTempFolder,
  ROOT,
  read,
  removeFolder,
  writeFiles,
} from '../scripts/scratch'
import { brokenLinks } from './docs/links'

const home = makeTempFolder()
// Packing builds, so it is done in a copy: the other tests are reading dist/.
const copy = path.join(home, 'copy')
const tarball = path.join(home, `${manifest.name}-${manifest.version}.tgz`)
let packed: string[]

async function run(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd })).stdout
}

const install = (project: string, ...args: string[]) =>
  run(project, 'npm', 'install', '--save-dev', '--no-audit', '--no-fund', '--prefer-offline', ...args)

beforeAll(async () => {
  const notSource = /^(node_modules|dist|\.git|\.real)$/
  fs.cpSync(ROOT, copy, { recursive: true, filter: (file) => !notSource.test(path.basename(file)) })
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  await run(copy, 'git', 'init')
  await run(copy, 'git', 'add', '.')
  await run(copy, 'git', ...identity, 'commit', '--no-verify', '--message', 'Copy')
  linkDependencies(copy)
  // The report is a list up to npm 11, and from 12 an object by the package's name.
  const report = JSON.parse(await run(copy, 'npm', 'pack', '--json', '--pack-destination', home))
  packed = Object.values<{ files: { path: string }[] }>(report)[0].files.map((file) => file.path)
})

afterAll(() => removeFolder(home))

test('the tarball holds the build, the manual and nothing else', () => {
  const build = ['dist/index.cjs', 'dist/index.d.cts']
  const pages = [
    'generic.md',
    'limits.md',
    'migration.md',
    'performance.md',
    'performance.svg',
    'recipes.md',
    'reference.md',
    'tools.md',
    'upgrading.md',
  ]
  const manual = pages.map((page) => `docs/${page}`)
  expect(packed.sort()).toEqual(['LICENSE', 'README.md', ...build, ...manual, 'package.json'])
})

// Nor a peer dependency on TypeScript: no range matches a prerelease, and npm would then stop, or replace the compiler.
test('it has no dependencies and no side effects', () => {
  expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual(['devDependencies'])
  expect(manifest.sideEffects).toBe(false)
})

test('the declarations stay under 100 kB', () => {
  expect(Buffer.byteLength(read(DECLARATIONS))).toBeLessThan(100_000)
})

test('the JavaScript also runs where there is no CommonJS', () => {
  expect(() => vm.runInNewContext(read(manifest.main))).not.toThrow()
})

test('the declarations are not minified, and keep their doc comments', () => {
  expect(read(DECLARATIONS)).toMatch(/^\/\*\* Every key that some plain member has.*\ntype KeysOfUnion<Union> = /m)
})

test('a clone has the same line ends whatever core.autocrlf says', async () => {
  await run(home, 'git', '-c', 'core.autocrlf=true', 'clone', copy, 'autocrlf')
  const files = await run(path.join(home, 'autocrlf'), 'git', 'ls-files', '--eol')
  expect(files).toMatch(/w\/lf .*\.ci\/run/)
  expect(files).not.toContain('w/crlf')
})

test('publint and attw pass', async () => {
  expect(await run(ROOT, 'npx', '--no', '--', 'publint', 'run', tarball, '--strict', '--level', 'warning')).toContain(
    'All good',
  )
  expect(await run(ROOT, 'npx', '--no', '--', 'attw', tarball)).toContain('No problems found')
})

const usage = `import type { Exclusive, OneOf, XOR } from 'ts-exclusive'
export const disk: XOR<{ path: string }, { url: string }> = { path: '.' }
// @ts-expect-error
export const both: XOR<{ path: string }, { url: string }> = { path: '.', url: 'u' }
export const inferred = (lookup: OneOf<{ id: number; email: string }>) => [lookup]
export const generic = <T,>(all: Exclusive<T>[]) => all.map((one) => ({ ...one }))`

const ON_EACH_COMPILER = COMPILERS.map((compiler) => ({ compiler, module: 'node16', moduleResolution: 'node16' }))

const RESOLUTIONS = [
  ...ON_EACH_COMPILER,
  { compiler: OLDEST, module: 'commonjs', moduleResolution: 'node10' },
  { compiler: '5.9', module: 'commonjs', moduleResolution: 'node10' },
  ...[OLDEST, NEWEST].flatMap((compiler) => [
    { compiler, module: 'nodenext', moduleResolution: 'nodenext' },
    { compiler, module: 'esnext', moduleResolution: 'bundler' },
  ]),
]

// npm makes the same tarball from a git URL, so there one resolution is enough.
describe.each([
  { source: 'npm pack', url: tarball, flags: [], resolutions: RESOLUTIONS },
  {
    source: 'a git URL',
    url: `git+${pathToFileURL(copy)}`,
    flags: ['--allow-git=root'],
    resolutions: ON_EACH_COMPILER,
  },
])('installed from $source', ({ source, url, flags, resolutions }) => {
  const project = path.join(home, source.replaceAll(' ', '-'))

  beforeAll(async () => {
    writeFiles(project, { 'package.json': '{}', 'esm.mts': usage, 'commonjs.cts': usage })
    await install(project, ...flags, url)
  })

  test.each(resolutions)(
    'a library builds on $compiler under $moduleResolution',
    async ({ compiler, ...resolution }) => {
      const options = { ...resolution, noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' }
      expect((await compileFolder(project, { compiler, options })).errors).toEqual([])
      for (const file of ['esm.d.mts', 'commonjs.d.cts'])
        expect(fs.readFileSync(path.join(project, 'out', file), 'utf8')).toMatch(/Exclusive\.Branches</)
    },
  )

  test('nothing else is installed', () => {
    const installed = fs.readdirSync(path.join(project, 'node_modules')).filter((name) => !name.startsWith('.'))
    expect(installed).toEqual([manifest.name])
  })

  test('every link of the manual resolves there', () => {
    const pages = packed.filter((file) => file.endsWith('.md'))
    expect(pages.flatMap((page) => brokenLinks(path.join(project, 'node_modules', manifest.name, page)))).toEqual([])
  })

  test('an import that is not erased loads from either module system, and brings nothing', async () => {
    const script = `import('ts-exclusive').then((esm) => console.log(esm.default, require('ts-exclusive')))`
    expect(await run(project, process.execPath, '--eval', script)).toBe('{} {}\n')
  })
})
