import { describe, expect, test } from 'vitest'
import { COMPILERS, compile, MATRIX, NEWEST } from '../scripts/compile'
import { DECLARATIONS, read } from '../scripts/scratch'
import { ASSERTIONS, ES5, LOOSE, OPEN_OBJECT, PORTABLE, QUICK, TRICKS } from './assertions'

const xorOf = (count: number) =>
  `import type { XOR } from 'ts-exclusive'\nexport type Wide = XOR<${Array.from({ length: count }, (_, i) => i)}>`

describe.concurrent('test-d', () => {
  test.each(MATRIX)('holds on $compiler, exact: $exact', async (settings) => {
    const files = settings.exact ? QUICK : { ...ASSERTIONS, ...TRICKS }
    expect((await compile(files, settings)).errors).toEqual([])
  })

  test('reports a false assertion of each kind', async () => {
    const planted = `import { expectTypeOf } from 'expect-type'
import { accepts } from './support'
expectTypeOf<{ a?: 1 }>().toEqualTypeOf<{ readonly a?: 1 }>()
accepts<1>(2)
// @ts-expect-error
accepts<1>(1)`
    const { errors } = await compile(
      { 'support.ts': ASSERTIONS['support.ts'], 'planted.ts': planted },
      { compiler: NEWEST },
    )
    expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(['planted.ts:3', 'planted.ts:4', 'planted.ts:5'])
  })
})

describe.concurrent.each(COMPILERS)('on %s', (compiler) => {
  test("the declarations are valid, and XOR's 201st argument is an error at the reference", async () => {
    // As a source file they are checked in full, without the time that `skipLibCheck: false` spends on the lib.
    const files = { 'library.ts': read(DECLARATIONS), '200.ts': xorOf(200), '201.ts': xorOf(201) }
    const { errors } = await compile(files, { compiler })
    expect(errors).toMatchObject([{ file: '201.ts', line: 2, message: expect.stringContaining('between 2 and 200') }])
  })

  test('the rules hold without strictNullChecks', async () => {
    expect((await compile(PORTABLE, { compiler, options: LOOSE })).errors).toEqual([])
  })

  // Where a limit does not apply, the line that shows it has an error of its own, and no other line has.
  const lifted = (isLifted: boolean, code: number, text: string) =>
    isLifted ? [{ code, text: expect.stringContaining(text) }] : []

  test.each([
    { name: 'loose', settings: { options: LOOSE }, expected: [] },
    { name: 'inexact', settings: {}, expected: [] },
    { name: 'exact', settings: { exact: true }, expected: [] },
    {
      name: 'exact-until-6.0',
      settings: { exact: true },
      expected: lifted(Number(compiler) > 6, 2375, 'const through'),
    },
    { name: 'since-5.4', settings: {}, expected: lifted(Number(compiler) < 5.4, 2578, '1 becomes number') },
  ])('the limits in settings/$name hold where the manual says', async ({ name, settings, expected }) => {
    const source = read(`test-d/settings/${name}.test-d.ts`)
    const { errors } = await compile({ 'index.ts': source }, { compiler, ...settings })
    expect(errors.map(({ code, line }) => ({ code, text: source.split('\n')[line - 1] }))).toEqual(expected)
  })

  test('the rules hold when the global Object has an index signature', async () => {
    expect((await compile(OPEN_OBJECT, { compiler })).errors).toEqual([])
  })
})

describe.concurrent('under other options', () => {
  test.each([ES5, { noUncheckedIndexedAccess: true }, { strictFunctionTypes: false }])(
    'the rules hold with %j',
    async (options) => {
      expect((await compile(PORTABLE, { compiler: '5.9', options })).errors).toEqual([])
    },
  )
})
