// Puts claims about many declarations to the real compiler in one program, and compares its verdicts with theirs.
import { compile, type Diagnostic } from '../../scripts/compile'
import type { Claim, Claims } from './claims'
import { type Declaration, PRELUDE, printDeclaration } from './declaration'
import type { Mode } from './definition'

export interface Trial {
  compiler: string
  mode: Mode
  claims: Claims
}

export interface Verdict {
  /** The declaration's place in the batch. */
  index: number
  source: string
  /** What the compiler printed. */
  messages: string[]
  /** How that is wrong, if it is. */
  fault?: string
}

function faultOf({ expected, mayPrint }: Claim, messages: string[]) {
  if (expected !== (messages.length === 0)) return `${expected ? 'rejects' : 'accepts'} this and the model does not`
  const untrue = messages.find((message) => mayPrint?.(message) === false)
  return untrue && `says what is untrue, ${untrue}`
}

export const judge = (batch: Declaration[], { claims, ...settings }: Trial): Promise<Verdict[]> =>
  judgeTypes(
    batch.map((declaration) => ({ type: printDeclaration(declaration), claimed: claims(declaration, settings.mode) })),
    settings,
  )

export async function judgeTypes(
  types: { type: string; claimed: Claim[] }[],
  { compiler, mode }: Omit<Trial, 'claims'>,
): Promise<Verdict[]> {
  // A file for each type: the compiler's flow analysis takes time quadratic in a file's length.
  const files = types.map(({ type, claimed }) => ({ alias: `type T = ${type}`, claimed }))
  const texts = files.map(({ alias, claimed }) =>
    [`${PRELUDE}; ${alias}`, ...claimed.map(({ code }) => code)].join('\n'),
  )
  const { errors } = await compile(Object.fromEntries(texts.map((text, index) => [`${index}.ts`, text])), {
    compiler,
    exact: mode === 'exact',
    options: { strict: mode !== 'loose' },
  })
  // An error in a declaration would make it `any`, and an error of another kind is no verdict on the value.
  const isVerdict = ({ line, message }: Diagnostic) =>
    line > 1 && /^(Type|Property|Object literal|Argument of type) /.test(message) && !/excessively/.test(message)
  const stray = errors.find((error) => !isVerdict(error))
  if (stray) throw new Error(`${files[Number.parseInt(stray.file, 10)]?.alias}\n${stray.message}`)
  return files.flatMap(({ alias, claimed }, index) => {
    const own = errors.filter(({ file }) => file === `${index}.ts`)
    let lastLine = 1
    return claimed.map((claim) => {
      lastLine += claim.code.split('\n').length
      const messages = own.filter(({ line }) => line === lastLine).map(({ message }) => message)
      return { index, source: `${alias}\n${claim.code}`, messages, fault: faultOf(claim, messages) }
    })
  })
}

/** The shortest verdict on which the two differ, in words. */
export function disagreement(verdicts: Verdict[]): (Verdict & { text: string }) | undefined {
  const [worst] = verdicts.filter(({ fault }) => fault).sort((a, b) => a.source.length - b.source.length)
  return worst && { ...worst, text: `The compiler ${worst.fault}:\n${worst.source}` }
}
