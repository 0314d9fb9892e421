// A library that publishes inferred generic types, and a user of it who checks what they mean.
import fs from 'node:fs'
import path from 'node:path'
import { compileFolder, type Report } from '../../scripts/compile'
import { type Files, withProject } from '../../scripts/scratch'
import { CAP } from '../cap'
import { IMPORT_ALL } from '../library'
import { formsOn, HEADER, OPERATIONS, operationsOn } from './uses'

/** Compiles `files`, and reads the declarations of `index.ts`. */
export function emit(files: Files, compiler: string, more = {}): Promise<Report & { emitted: string }> {
  return withProject(files, async (project) => {
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, removeComments: true, ...more }
    const report = await compileFolder(project, { compiler, options, cap: CAP })
    const file = path.join(project, 'index.d.ts')
    return { ...report, emitted: fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '' }
  })
}

const TYPES = formsOn('T')

/** `hidden.ts` does not export its aliases, so `index.ts` has to spell them out. */
export const DEPENDENT: Files = {
  'hidden.ts': [
    IMPORT_ALL,
    "import type { Failure, Row } from './index'",
    ...TYPES.map((type, i) => `type Own${i}<T extends Row> = ${type}`),
    ...TYPES.map((_, i) => `export declare function make${i}<T extends Row>(): Own${i}<T>`),
    'type Worded<Given> = Explained<XOR<Row, Failure>, Given>',
    'export declare function worded<Given extends object>(): Worded<Given>',
    'export {}',
  ].join('\n'),
  'index.ts': [
    HEADER,
    "import * as hidden from './hidden'",
    operationsOn(TYPES),
    // Where an object is expected, a value is read as its constraint.
    'export const read = <T extends Row>(x: OneOf<T | Failure>) => x satisfies object',
    'export const hiddenWorded = <Given extends object>() => [hidden.worded<Given>()]',
    // A known recursive type can be printed only by name.
    'export type Tree = Row | Tree[] | { below: Tree }',
    'export const deep = (x: DeepExclusive<{ tree: Tree }>) => [x.tree]',
    ...TYPES.map((_, i) => `export const hidden${i} = <T extends Row>() => [hidden.make${i}<T>()]`),
  ].join('\n'),
}

/** Once `T` is known, each result of `./library` is the very type that its export gives directly. */
export const USER: string = [
  IMPORT_ALL,
  "import type { Failure, Row } from './library'",
  "import * as library from './library'",
  'type Known = Row & { extra?: 1 }',
  'type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false',
  "true satisfies Same<ReturnType<typeof library.deep>[number], DeepExclusive<{ tree: library.Tree }>['tree']>",
  'true satisfies Same<ReturnType<typeof library.hiddenWorded<Row>>[number], XOR<Row, Failure>>',
  ...formsOn('Known').flatMap((type, i) =>
    [...Object.keys(OPERATIONS), 'hidden'].map(
      (name) => `true satisfies Same<ReturnType<typeof library.${name}${i}<Known>>[number], ${type}>`,
    ),
  ),
].join('\n')
