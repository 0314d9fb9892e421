// A library whose typings import this package, and its user, in the layouts that package managers make.
import { describe, expect, test } from 'vitest'
import { COMPILERS, compileFolder } from '../scripts/compile'
import { DECLARATIONS, type Files, installed, makeTempFolder, read, removeFolder, writeFiles } from '../scripts/scratch'
import { CAP } from './cap'
import { recipe } from './docs/blocks'
import { emit } from './stalls/dependent'
import { formsOn, HEADER } from './stalls/uses'

const NODE = { module: 'node16', moduleResolution: 'node16' }
const TYPES = formsOn('T')

/** A generic function for each type. */
const FUNCTIONS = TYPES.map((type, i) => `export declare function pass${i}<T extends Row>(value: ${type}): ${type}`)

/** The errors of the project in `app/`, which has only what `files` install, and which emits declarations. */
async function errorsOf(files: Files, compiler: string) {
  const home = makeTempFolder()
  try {
    writeFiles(home, under('app', files))
    const options = { ...NODE, noEmit: false, declaration: true, emitDeclarationOnly: true }
    return (await compileFolder(`${home}/app`, { compiler, options, cap: CAP })).errors
  } finally {
    removeFolder(home)
  }
}

const under = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

describe.concurrent.each(COMPILERS)('on %s', (compiler) => {
  const mixed: Files = {
    'library.d.cts': [HEADER, ...FUNCTIONS].join('\n'),
    'app.mts': [
      HEADER.split('\n')[0],
      "import { type Failure, type Row } from './library.cjs'",
      "import * as library from './library.cjs'",
      ...TYPES.map(
        (type, i) => `const both${i} = <T extends Row>(value: ${type}): ${type} => library.pass${i}<T>(value)`,
      ),
    ].join('\n'),
  }

  test('generic values pass between a CommonJS library and an ES module', async () => {
    expect(await errorsOf({ ...installed(), ...mixed }, compiler)).toEqual([])
  })

  test('they would not, with a file of declarations for each', async () => {
    const twice = {
      'package.json': JSON.stringify({ exports: { import: './index.d.mts', require: './index.d.cts' } }),
      'index.d.mts': read(DECLARATIONS),
      'index.d.cts': read(DECLARATIONS),
    }
    const errors = await errorsOf({ ...under('node_modules/ts-exclusive', twice), ...mixed }, compiler)
    expect(errors.map(({ code }) => code)).toContain(2345)
  })

  /** As under pnpm, only the library can resolve this package. Its user infers from every one of its exports. */
  async function errorsOfUser(entry: string) {
    const source = [entry.replace(/^import .*/m, HEADER), ...FUNCTIONS].join('\n')
    const { errors, emitted } = await emit({ 'index.ts': source }, compiler)
    expect(errors).toEqual([])
    const library = { 'package.json': '{ "exports": "./index.js" }', 'index.d.ts': emitted, ...installed() }
    const user = [
      "import * as library from 'library'",
      'export const api = { connect: library.connect }',
      ...TYPES.map((_, i) => `export const own${i} = <T extends library.Row>() => [library.pass${i}<T>(null!)]`),
    ]
    return errorsOf({ ...under('node_modules/library', library), 'user.mts': user.join('\n') }, compiler)
  }

  const [entry] = Object.values(recipe('src/index.ts'))

  test('with the recipe, a user who cannot resolve this package emits declarations', async () => {
    expect(await errorsOfUser(entry)).toEqual([])
  })

  test('with an export of Exclusive alone, they cannot', async () => {
    const errors = await errorsOfUser(entry.replace('export type *', 'export type { Exclusive }'))
    expect(errors.filter(({ code }) => code === 2742 || code === 2883)).not.toEqual([])
  })
})
