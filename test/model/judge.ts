// Puts many declarations to the real compiler in one program, and compares its verdicts with the definition's.
import { compile, type Settings } from '../../scripts/compile'
import { type Declaration, PRELUDE, printDeclaration, printValue, type Value } from './declaration'
import { isAccepted, isLeftOpen } from './definition'
import { valuesFor } from './generate'

export interface Verdict {
  /** The declaration's place in the batch. */
  index: number
  source: string
  expected: boolean
  actual: boolean
}

type Oracle = (declaration: Declaration, value: Value, exact: boolean) => boolean

/** Each value as a literal, and through a variable, where no excess-property check helps. */
function assignments(value: Value) {
  const written = printValue(value)
  const constant = typeof value === 'string' ? written : `${written} as const`
  return [`{ const value: T = ${written} }`, `{ const held = ${constant}, value: T = held }`]
}

export async function judge(batch: Declaration[], settings: Settings, oracle: Oracle = isAccepted): Promise<Verdict[]> {
  const exact = settings.exact ?? false
  // A file for each declaration: the compiler's flow analysis takes time quadratic in a file's length.
  const files = batch.map((declaration) => {
    const alias = `type T = ${printDeclaration(declaration)}`
    const claims = valuesFor(declaration).flatMap((value) => {
      if (isLeftOpen(declaration, value, exact)) return []
      const expected = oracle(declaration, value, exact)
      return assignments(value).map((text) => ({ text, expected }))
    })
    return { alias, claims, text: [`${PRELUDE}; ${alias}`, ...claims.map(({ text }) => text)].join('\n') }
  })
  const { errors } = await compile(Object.fromEntries(files.map(({ text }, index) => [`${index}.ts`, text])), settings)
  // An error in a declaration would make it `any`, and an error of another kind is no verdict on the value.
  const stray = errors.find(({ line, message }) => line <= 1 || !/^(Type|Property|Object literal) /.test(message))
  if (stray) throw new Error(`${files[Number.parseInt(stray.file, 10)]?.alias}\n${stray.message}`)
  const rejected = new Set(errors.map(({ file, line }) => `${file}:${line}`))
  return files.flatMap(({ alias, claims }, index) =>
    claims.map(({ text, expected }, place) => ({
      index,
      source: `${alias}\n${text}`,
      expected,
      actual: !rejected.has(`${index}.ts:${place + 2}`),
    })),
  )
}

/** The shortest verdict on which the two differ, in words. */
export function disagreement(verdicts: Verdict[]): (Verdict & { text: string }) | undefined {
  const [worst] = verdicts
    .filter(({ expected, actual }) => expected !== actual)
    .sort((a, b) => a.source.length - b.source.length)
  return (
    worst && {
      ...worst,
      text: `The compiler ${worst.actual ? 'accepts' : 'rejects'} this and the model does not:\n${worst.source}`,
    }
  )
}
