// What is claimed of a declaration `T`: lines of code, each of which the compiler should accept or reject.
import { type Declaration, printDeclaration, printValue } from './declaration'
import { isAccepted, isLeftOpen, type Mode } from './definition'
import { valuesFor } from './generate'
import { truthOf } from './sentences'

export interface Claim {
  code: string
  expected: boolean
  /** Whether a message for this line is true. */
  mayPrint?(message: string): boolean
}

export type Claims = (declaration: Declaration, mode: Mode) => Claim[]

/** Each value as a literal, and through a variable, where no excess-property check helps. */
function uses(declaration: Declaration, mode: Mode, use: (value: string) => string, oracle: typeof isAccepted) {
  return valuesFor(declaration).flatMap((value) => {
    if (isLeftOpen(declaration, value, mode)) return []
    const written = printValue(value, declaration)
    const constant = typeof value === 'string' ? written : `${written} as const`
    const expected = oracle(declaration, value, mode === 'exact')
    return [use(written), `const held = ${constant}; ${use('held')}`].map((code) => ({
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
    uses(declaration, mode, (value) => `const value: T = ${value}`, oracle)

/** In a printed declaration: the objects, and the types of their properties. */
const ARGUMENTS = [/\{[^{}]*\}/g, /(?<=: )[^;{}]+(?=;| \})/g]

/** `T` is the same type when its objects, or their properties' types, come through a generic alias. */
export const aliases: Claims = (declaration, mode) =>
  ARGUMENTS.flatMap((pattern) => {
    const given: string[] = []
    const generic = printDeclaration(declaration).replace(pattern, (found) => `P${given.push(found)}`)
    // Under `exactOptionalPropertyTypes`, an `&` with `undefined` on one side may not fit even a copy of itself.
    const isOpen =
      mode === 'exact' && declaration.form === 'joined' && printDeclaration(declaration).includes('undefined')
    if (given.length === 0 || isOpen) return []
    // The parameters have no constraints, so the alias's own line may be an error.
    const alias = `// @ts-ignore\ntype G<${given.map((_, index) => `P${index + 1}`)}> = ${generic}`
    const same = (type: string) => `(<X>() => X extends ${type} ? 1 : 2)`
    const aliased = `G<${given.join(', ')}>`
    // Old compilers do not always spell an `&` of two unions the same way, and `Variant` copies a branch whose
    // payload is generic: it flattens a side of `Either`, and repeats one for each key.
    // There each need only fit the other.
    const test =
      declaration.form === 'joined' || /^Variant<(Either|.*\|[^,]*>$)/.test(generic)
        ? `const there = (value: T): ${aliased} => value, back = (value: ${aliased}): T => value`
        : `const same: ${same(aliased)} extends ${same('T')} ? true : false = true`
    return { code: `{ ${alias}\n${test} }`, expected: true }
  })

/** `Explained<T, …>` takes what `T` takes, and its sentences are true. */
export const explanations: Claims = (declaration, mode) => {
  const isTrue = truthOf(declaration, mode)
  return [
    { code: 'declare function take<Given extends object>(value: Explained<T, Given>): void;', expected: true },
    ...uses(declaration, mode, (value) => `take(${value})`, isAccepted).map((claim) => ({
      ...claim,
      mayPrint: (message: string) => isTrue(claim.value, message),
    })),
  ]
}
