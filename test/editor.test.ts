import { describe, expect, test } from 'vitest'
import { OTHER_RESULTS, RESULTS, SHAPES } from './editor/results'
import { edit } from './editor/service'
import { EXPORTS, HELPERS, IMPORT_ALL } from './library'

const HEADER = `${IMPORT_ALL}${SHAPES}\n`

test('the results below use every export', () => {
  expect(EXPORTS.filter((name) => !RESULTS.some((result) => result.startsWith(`${name}<`)))).toEqual([
    'Explained',
    'ExplainedFunction',
    'Without',
  ])
})

describe.each(RESULTS)('%s', (result) => {
  test('hovers flat, and its properties lead to their declarations', () => {
    const source = `${HEADER}type /*alias*/Result = ${result}
declare const /*variable*/value: ${result}
export const read = (named: Result) => named./*read*/path`
    return edit(source, ({ errors, hover, definitions, renames }) => {
      expect(errors()).toEqual([])
      const shown = hover('alias').type
      expect(shown).toMatchSnapshot()
      // Without an alias, a union shows as it was written.
      expect(hover('variable').type).toMatchSnapshot()
      expect(hover('variable').type).not.toMatch(new RegExp(`\\b(${HELPERS.join('|')})\\b`))
      const names = shown.match(/\w+/g)?.filter((word) => [...HELPERS, ...EXPORTS].includes(word))
      expect(names).toEqual(result.startsWith('Either') ? ['Without', 'Without'] : [])

      expect(hover('read').doc).toBe('Where it is on disk.')
      expect(definitions('read')).toEqual(['declared'])
      expect(renames('read')).toEqual(expect.arrayContaining(['declared', 'read']))
      expect(renames('declared')).toContain('read')
    })
  })
})

test.each([
  'XOR<Disk, Web>',
  'OneOf<Disk & Web>',
  "RequireOnlyOne<Options, 'path' | 'url'>",
  "RequireAtLeastOne<Options, 'path' | 'url'>",
])('the chosen key of %s leads to its declaration, in a literal and once narrowed', (result) => {
  const source = `${HEADER}export const built: ${result} = { /*written*/path: '.' }
export const read = (value: ${result}) => value.url === undefined && value./*narrowed*/path`
  return edit(source, ({ hover, definitions, renames }) => {
    expect(hover('narrowed')).toMatchObject({ type: '(property) path: string', doc: 'Where it is on disk.' })
    expect(definitions('narrowed')).toEqual(['declared'])
    expect(definitions('written')).toEqual(['declared'])
    expect(renames('declared')).toEqual(expect.arrayContaining(['declared', 'narrowed', 'written']))
  })
})

test('inside a DeepExclusive, the editor works as at the top, and an error is at the nested key', () => {
  const source = `${HEADER}type Job = DeepExclusive<{ stage: { steps: { from: Disk | Web }[] } }>
export const read = (job: Job) => job./*stage*/stage.steps[0]./*from*/from./*read*/path
export const built: Job = { stage: { steps: [{ from: { /*written*/path: '.', /*next*/ } }] } }
export const mixed: Job = { stage: { steps: [{ from: { path: '.', url: '/' } }] } }`
  return edit(source, ({ errors, hover, definitions, completions }) => {
    expect(['stage', 'from'].map((mark) => hover(mark).type)).toMatchSnapshot()
    expect(hover('read').doc).toBe('Where it is on disk.')
    expect(['read', 'written'].flatMap(definitions)).toEqual(['declared', 'declared'])
    expect(completions('read')).toEqual(['path', 'url'])
    expect(completions('next')).toEqual(['url'])
    expect(errors()).toMatchObject([{ underlined: 'from', message: expect.stringMatching(/property '(path|url)'/) }])
  })
})

test.each(OTHER_RESULTS)('%s hovers as it would be written', (result) =>
  edit(`${HEADER}type /*result*/Result = ${result}`, ({ hover }) => expect(hover('result').type).toMatchSnapshot()),
)

// The compiler gives an alias's name to a union, but not to a lone object, such as a rule with one branch.
test("a union keeps the name of the user's alias", () => {
  const source = RESULTS.map(
    (result, i) =>
      `type Named${i} = ${result}\ndeclare const /*v${i}*/v${i}: Named${i}, /*u${i}*/u${i}: IsUnion<Named${i}>`,
  )
  const isUnion = 'type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never'
  return edit([HEADER, isUnion, ...source].join('\n'), ({ hover }) => {
    const unions = [...RESULTS.keys()].filter((i) => !hover(`u${i}`).type.endsWith('false'))
    expect(unions.length).toBeGreaterThan(RESULTS.length / 2)
    expect(unions.map((i) => hover(`v${i}`).type)).toEqual(unions.map((i) => `const v${i}: Named${i}`))
  })
})

test("each export's hover has a summary and an example, which no stray tag cuts short", () =>
  edit(`import type { ${EXPORTS.map((name) => `/*${name}*/${name}`)} } from 'ts-exclusive'`, ({ hover }) => {
    for (const name of EXPORTS)
      expect(hover(name), name).toMatchObject({ doc: expect.stringMatching(/\w/), tags: ['example'] })
  }))

test.each(['void', 'any', 'unknown', 'object', 'string | null', 'Promise<Disk>', '{ type: string }'])(
  "a wrapped function that returns %s keeps its parameter's name",
  (result) =>
    edit(
      `${HEADER}declare const open: ExplainedFunction<(source: XOR<Disk, Web>) => ${result}>\n/*call*/open({ path: '.' })`,
      ({ hover }) => expect(hover('call').type).toContain('source: '),
    ),
)

describe('errors', () => {
  const expectError = (source: string, named: RegExp) =>
    edit(HEADER + source, ({ errors }) => {
      expect(errors()).toMatchObject([{ message: expect.stringMatching(named) }])
      expect(errors()[0]).toMatchSnapshot()
    })

  test.each([
    'XOR<Disk, Web>',
    'Either<Disk, Web>',
    'OneOf<Disk & Web>',
    "RequireOnlyOne<Options, 'path' | 'url'>",
    "RequireOneOrNone<Options, 'path' | 'url'>",
  ])('two keys together in %s: the offending key is named', (result) =>
    expectError(`type Source = ${result}\nconst both: Source = { path: '.', url: 'u' }`, /property '(path|url)'/),
  )

  test.each([
    "type Typo = RequireOnlyOne<Options, 'path' | 'uri'>",
    "type Typo = RequireWith<Options, 'path', 'uri'>",
    "type Typo = Variant<Disk | Web, 'uri'>",
    "type Typo = DistributedOmit<Disk | Web, 'uri'>",
    "type Typo = DiscriminatedUnion<'kind', { disk: Disk; url: Web }, 'disk' | 'uri'>",
    "const typo: XOR<Disk, Web> = { uri: 'u' }",
  ])('%s: the typo is named', (source) => expectError(source, /['"]uri['"]/))

  test('a wrong Unset: the choices are named', () =>
    expectError('type Wrong = Exclusive<Disk | Web, 0>', /'UndefinedNullOrFalse'/))

  test('a variant that is no object: its tag is named', () =>
    expectError("type Wrong = DiscriminatedUnion<'kind', { disk: Disk; web: string }>", /property 'web'/))
})

test('limit: completions offer a forbidden key', () =>
  edit(`${HEADER}export const source: XOR<Disk, Web> = { path: '.', /*next*/ }`, ({ completions }) => {
    expect(completions('next')).toEqual(['url'])
  }))
