// Judges generic code by its twins, which have nothing generic in them.
import { compile, NEWEST } from '../../scripts/compile'
import type { Files } from '../../scripts/scratch'
import { EXPORTS } from '../library'
import { type Case, PRELUDE } from './table'

const LINES_IN_A_FILE = 200

/** Those of `lines` that compile. `library` may replace the installed package, or hold a `library/index.ts`. */
export async function compiling(lines: string[], names: string[], library?: Files): Promise<Set<string>> {
  const from = library?.['library/index.ts'] ? './library/index' : 'ts-exclusive'
  const header = `import type { ${names} } from '${from}'; ${PRELUDE.replaceAll('\n', '; ')}`
  const distinct = [...new Set(lines)]
  const files: Files = { ...library }
  distinct.forEach((line, index) => {
    const file = `${Math.floor(index / LINES_IN_A_FILE)}.tsx`
    files[file] = `${files[file] ?? header}\nnamespace n${index} { ${line} }`
  })
  const { errors } = await compile(files, { compiler: NEWEST, cap: { seconds: 240, megabytes: 4096 } })
  // A syntax error would stop the compiler before it checked anything.
  const stray = errors.find(({ file, line, code }) => !/^\d+\.tsx$/.test(file) || line < 2 || code < 2000)
  if (stray) throw new Error(`${stray.file}:${stray.line}: ${stray.message}`)
  const failing = new Set(errors.map(({ file, line }) => Number.parseInt(file, 10) * LINES_IN_A_FILE + line - 2))
  return new Set(distinct.filter((_, index) => !failing.has(index)))
}

export interface Verdict extends Case {
  compiles: boolean
  right: boolean
}

export async function judge(cases: Case[]): Promise<Verdict[]> {
  const [generic, plain] = await Promise.all(
    [cases.map(({ code }) => code), cases.flatMap(({ twins }) => twins)].map((lines) => compiling(lines, EXPORTS)),
  )
  return cases.map((one) => ({
    ...one,
    compiles: generic.has(one.code),
    right: one.twins.every((twin) => plain.has(twin)),
  }))
}
