// What is claimed of a declaration `T`: lines of code, each of which the compiler should accept or reject.
import { type Declaration, printDeclaration, printValue, SYMBOLS, type Value } from './declaration'
import { isAccepted, type Mode } from './definition'
import { valuesFor, variationsOf } from './generate'
import { PADDING } from './members'
import { fitsNoCopy, isLeftOpen, mayBePadding, widensLiterals } from './open'
import { isFields, truthOf } from './sentences'

export interface Claim {
  code: string
  expected: boolean
  /** Whether a message for this line is true. */
  mayPrint?(message: string): boolean
}

export type Claims = (declaration: Declaration, mode: Mode) => Claim[]

/** Each value as a literal, and through a variable, where no excess-property check helps. */
function uses(
  declaration: Declaration,
  mode: Mode,
  values: Value[],
  use: (value: string) => string,
  oracle = isAccepted,
) {
  return values.flatMap((value) => {
    if (isLeftOpen(declaration, value, mode)) return []
    const written = printValue(value, declaration)
    const constant = typeof value === 'string' ? written : `${written} as const`
    const expected = oracle(declaration, value, mode === 'exact')
    const literal = expected && isFields(value) && widensLiterals(declaration, mode) ? [] : [use(written)]
    return [...literal, `const held = ${constant}; ${use('held')}`].map((code) => ({
      code: `{ ${code} }`,
      expected,
      value,
    }))
  })
}

/** `T` takes the values that the definition takes. */
export const assignments =
  (oracle: typeof isAccepted = isAccepted): Claims =>
  (declaration, mode) =>
    uses(declaration, mode, valuesFor(declaration), (value) => `const value: T = ${value}`, oracle)

/** In a printed declaration: the objects, and the types of their properties. */
const ARGUMENTS = [/\{[^{}]*\}/g, /(?<=: )[^;{}]+(?=;| \})/g]

/** `T` is the same type when its objects, or their properties' types, come through a generic alias. */
export const aliases: Claims = (declaration, mode) =>
  ARGUMENTS.flatMap((pattern) => {
    const given: string[] = []
    const generic = printDeclaration(declaration).replace(pattern, (found) => `P${given.push(found)}`)
    if (given.length === 0 || mayBePadding(declaration) || fitsNoCopy(declaration, mode)) return []
    // The parameters have no constraints, so the alias's own line may be an error.
    const alias = `// @ts-ignore\ntype G<${given.map((_, index) => `P${index + 1}`)}> = ${generic}`
    const same = (type: string) => `(<X>() => X extends ${type} ? 1 : 2)`
    const aliased = `G<${given.join(', ')}>`
    // Old compilers do not always spell an `&` of two unions the same way, and `Variant` copies a branch whose
    // payload is generic: it flattens a side of `Either`, and repeats one for each key.
    // There each need only fit the other.
    const test =
      ['joined', 'row'].includes(declaration.form) || /^Variant<(Either|.*\|[^,]*, [^,]*>$)/.test(generic)
        ? `const there = (value: T): ${aliased} => value, back = (value: ${aliased}): T => value`
        : `const same: ${same(aliased)} extends ${same('T')} ? true : false = true`
    return { code: `{ ${alias}\n${test} }`, expected: true }
  })

/** Declares `take`, whose parameter is `union`, explained. */
const taking = (union: string): Claim => ({
  code: `declare function take<Given extends object>(value: Explained<${union}, Given>): void;`,
  expected: true,
})

/** A few values that `T` takes. */
const validFor = (declaration: Declaration, mode: Mode) =>
  valuesFor(declaration)
    .filter(isFields)
    .filter((value) => isAccepted(declaration, value, mode === 'exact'))
    .slice(0, 6)

/** `Explained<T, …>` takes what `T` takes, and its sentences are true. */
export const explanations: Claims = (declaration, mode) => {
  const isTrue = truthOf(declaration, mode)
  const values = [...valuesFor(declaration), ...variationsOf(declaration, validFor(declaration, mode))]
  return [
    taking('T'),
    ...uses(declaration, mode, values, (value) => `take(${value})`).map((claim) => ({
      ...claim,
      mayPrint: (message: string) => isTrue(claim.value, message) && !message.includes("' may be "),
    })),
  ]
}

/** Beside a member that forbids nothing and has none of its keys, a value gets sentences that are true of `T` alone. */
export const besideAnother: Claims = (declaration, mode) => {
  const isTrue = truthOf(declaration, mode)
  const values = valuesFor(declaration).filter((value) => isFields(value) && Object.keys(value).length > 0)
  return [
    taking('T | { resolve(): void }'),
    ...uses(declaration, mode, values, (value) => `take(${value})`).map((claim) => ({
      ...claim,
      mayPrint: (message: string) => isTrue(claim.value, message) && !/"[^"]*'resolve'[^"]*"/.test(message),
    })),
  ]
}

/** A valid value is rejected if one key may be a blank that would make it invalid. Only that key "may be" that blank. */
export const doubts: Claims = (declaration, mode) => {
  const claims = validFor(declaration, mode).flatMap((value) =>
    Object.keys(value)
      .filter((key) => declaration.form !== 'array' && !SYMBOLS.includes(key) && !PADDING.includes(value[key]))
      .flatMap((key) => ['undefined', 'null'].map((blank) => ({ key, blank })))
      .filter(({ key, blank }) => !isAccepted(declaration, { ...value, [key]: blank }, false))
      .map(({ key, blank }) => ({
        code: `take(${printValue({ ...value, [key]: `${value[key]} as ${value[key]} | ${blank}` }, declaration)});`,
        expected: false,
        mayPrint: (message: string) =>
          (message.match(/"[^"]* (may be|cannot|needs|is needed)[^"]*"/g) ?? []).every(
            (said) => said === `"'${key}' may be ${blank}"`,
          ),
      })),
  )
  return [taking('T'), ...claims]
}
