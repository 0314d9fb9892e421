// Changes to a copy of the 5.9 checker, each of which stops a shortcut from working, and rules to try on it.
import fs from 'node:fs'
import path from 'node:path'
import { compile, folderOf } from '../../scripts/compile'
import { type Files, withProject } from '../../scripts/scratch'
import { CAP } from '../cap'
import { IMPORT_ALL } from '../library'

export const COMPILER = '5.9'
const CHECKER = path.join(folderOf(COMPILER), 'lib', '_tsc.js')

/** Each is an edit, and a line that only the changed compiler takes. */
export const CHANGES = [
  {
    name: 'there is no weak-type check',
    from: 'function isWeakType(type) {',
    to: '$& return false;',
    proof: 'const other = { b: 1 }; const weak: { a?: 1 } = other',
  },
  {
    name: 'inference drops nothing from a union',
    from: 'target.types, isTypeOrBaseIdenticalTo)',
    to: 'target.types, () => false)',
    proof: 'const left: 1 | 2 extends 1 | infer Rest ? Rest : never = 1',
  },
  {
    name: 'inference drops nothing from an intersection',
    from: 'target.types, isTypeIdenticalTo)',
    to: 'target.types, () => false)',
    proof: 'type A = { a: 1 }; const left: A extends A & infer Rest ? keyof Rest : never = "a"',
  },
]

const PAIR = '{ a: 1 | null | undefined; b: 1 }'

/** A type, a value that it takes, and values that it rejects. */
const RULES = [
  ['XOR<{ a: 1 }, { b: 1 }>', '{ a: 1 }', '{ a: 1, b: 1 }'],
  ['Either<{ a: 1 }, { b: 1 }>', '{ a: 1 }', '{ a: 1, b: 1 }'],
  ["DiscriminatedUnion<'is', { x: { a: 1 }; y: { b: 1 } }>", "{ is: 'x', a: 1 }", "{ is: 'x', a: 1, b: 1 }"],
  ['OneOf<{ a: 1 } | { b: 1 }>', '{ a: 1 }', '{ a: 1, b: 1 }'],
  ['OneOf<[{ a: 1 }, { b: 1 }]>', '{ a: 1 }', '{ a: 1, b: 1 }'],
  [`OneOf<${PAIR}>`, '{ a: 1 }', '{ a: 1, b: 1 }', '{ a: undefined }'],
  [`RequireOnlyOne<${PAIR}, 'a' | 'b', null>`, '{ a: null, b: 1 }', '{ a: 1, b: 1 }', '{ a: null }'],
  [`RequireAtLeastOne<${PAIR}>`, '{ a: 1, b: 1 }', '{}', '{ a: undefined }'],
  [`RequireOneOrNone<${PAIR}>`, '{ a: 1 }', '{ a: 1, b: 1 }'],
  [`RequireAllOrNone<${PAIR}>`, '{}', '{ b: 1 }', '{ a: undefined, b: 1 }'],
  [`RequireWith<${PAIR}, 'b', 'a'>`, '{ a: 1 }', '{ b: 1 }'],
  [`Variant<${PAIR}, 'a'>`, '{ a: 1, b: 1 }', '{ a: undefined, b: 1 }'],
]

// The values are held in variables, where no excess-property check can stand in for a rule.
export const PROGRAM = RULES.flatMap(([type, ...values]) =>
  values.map(
    (value, index) =>
      `{ const held = ${value} as const\n${index > 0 ? '// @ts-expect-error' : ''}\nconst value: ${type} = held }`,
  ),
).join('\n')

export async function errorsUnder({ from, to, proof }: (typeof CHANGES)[number], library: Files = {}) {
  const changed = fs.readFileSync(CHECKER, 'utf8').replace(from, to).replaceAll('__filename', JSON.stringify(CHECKER))
  const files = { 'rules.ts': `${IMPORT_ALL}\n${PROGRAM}`, 'proof.ts': `${proof}\nexport {}`, ...library }
  const { errors } = await withProject({ 'tsc.cjs': changed }, (folder) =>
    compile(files, { compiler: COMPILER, script: path.join(folder, 'tsc.cjs'), cap: CAP }),
  )
  return errors
}
