// The checks of the other test files, put to a library that may have a fault in it.
import { measureOnce } from '../../bench/measure'
import { OUR_ENTRIES } from '../../bench/workloads'
import { compile, NEWEST, OLDEST, type Settings } from '../../scripts/compile'
import { type Files, installed, readFolder } from '../../scripts/scratch'
import { ASSERTIONS, ES5, LOOSE, OPEN_OBJECT, PORTABLE, QUICK } from '../assertions'
import { budget } from '../budget'
import { CAP } from '../cap'
import { CHANGES, errorsUnder } from '../changed-compiler/changes'
import { callsWith, HOOKED_CALLS, WRONG_CALLS } from '../editor/inner-mistakes'
import { BROKEN_RULES, EXPLAINED, OTHER_MISTAKES } from '../editor/mistakes'
import { OTHER_RESULTS, RESULTS, SHAPES } from '../editor/results'
import { edit } from '../editor/service'
import { COSTLY_CALLS, WITH_DOM } from '../explained/costs'
import { compiling } from '../generic/judge'
import { casesOf } from '../generic/table'
import { TABLES } from '../generic/tables'
import { EXPORTS, HELPERS, IMPORT_ALL, LIBRARY, NAMEABLE } from '../library'
import { SHORTCUTS } from '../shortcuts'
import { DEPENDENT, emit } from '../stalls/dependent'
import { looseProgram, patternProgram, sharedKeyProgram } from '../stalls/patterns'
import { wideProgram } from '../stalls/uses'

const errorsIn = async (files: Files, library: string, settings: Settings) =>
  (await compile({ ...files, ...installed(library) }, settings)).errors.length

/** The assertions of the tricks import helpers from the source. Here they get those of `library`, which exports them all. */
function errorsInTricks(library: string) {
  const exported = HELPERS.map((name) =>
    NAMEABLE.includes(name) ? `export import ${name} = Exclusive.${name}` : `export type { ${name} }`,
  )
  const files = Object.entries(readFolder('test-d/internal', /\.ts$/)).map(([name, text]) => [
    `internal/${name}`,
    text.replace(/'\.\.\/\.\.\/src\/.*'/g, "'ts-exclusive'"),
  ])
  const all = { ...Object.fromEntries(files), 'support.ts': QUICK['support.ts'] }
  return errorsIn(all, [library, ...exported].join('\n'), { compiler: NEWEST })
}

const HOVERED = [...RESULTS, ...OTHER_RESULTS]

const hovers = (library: string) =>
  edit(
    [
      IMPORT_ALL,
      SHAPES,
      ...HOVERED.map((result, i) => `type /*r${i}*/R${i} = ${result}; declare const /*v${i}*/v${i}: ${result}`),
    ].join('\n'),
    ({ hover }) => HOVERED.map((_, i) => hover(`r${i}`).type + hover(`v${i}`).type).join('\n'),
    installed(library),
  )

const messages = (library: string) =>
  edit(
    EXPLAINED + [...BROKEN_RULES, ...OTHER_MISTAKES].join('\n'),
    ({ errors }) => JSON.stringify(errors()),
    installed(library),
  )

const innerMessages = async (library: string) =>
  JSON.stringify((await compile({ 'index.ts': WRONG_CALLS, ...installed(library) }, { compiler: NEWEST })).errors)

/** A cycle that passes through no nameable helper leaves an `any` in a dependent's declarations. */
async function emitsAny(library: string) {
  return /\bany\b/.test((await emit({ ...DEPENDENT, ...installed(library) }, NEWEST)).emitted)
}

async function isOverBudget(library: string) {
  for (const { workload, entry } of OUR_ENTRIES.filter(({ workload }) => /, 8 ways| calls$/.test(workload))) {
    const { instantiations } = await measureOnce(entry, NEWEST, installed(library))
    if (instantiations > budget(workload, entry, NEWEST)) return true
  }
  return false
}

const GENERIC_CODE = TABLES.flatMap(casesOf).map(({ code }) => code)

const genericVerdicts = async (library: string) =>
  [...(await compiling(GENERIC_CODE, EXPORTS, installed(library)))].join()

const WIDE = wideProgram(80, ['Either<Wide & T & { on: true }, Wide & T & { on?: false }>'])

/** A check that compares what `observe` finds with what it finds of the sound library, which it looks at once. */
function besideSound<Seen>(
  observe: (library: string) => Promise<Seen>,
  fails = (seen: Seen, sound: Seen) => seen !== sound,
) {
  let sound: Promise<Seen> | undefined
  return async (library: string) => {
    sound ??= observe(LIBRARY.text)
    return fails(await observe(library), await sound)
  }
}

const changesVerdicts = besideSound(genericVerdicts)

const costsMore = (program: string, file = 'wide.ts', options?: Settings['options']) =>
  besideSound(
    async (library) =>
      (await compile({ [file]: program, ...installed(library) }, { compiler: NEWEST, options, cap: CAP }))
        .instantiations,
    (count, sound) => count > 1.1 * sound,
  )

/** What the other test files check, each as a question: does this library fail it? The slow ones come last. */
const CHECKS: Record<string, (library: string) => Promise<unknown>> = {
  validity: (library) => errorsIn({ 'library.ts': library }, library, { compiler: NEWEST }),
  tricks: errorsInTricks,
  assertions: (library) => errorsIn(QUICK, library, { compiler: NEWEST }),
  'loose settings': (library) => errorsIn(PORTABLE, library, { compiler: NEWEST, options: LOOSE }),
  'open Object': (library) => errorsIn(OPEN_OBJECT, library, { compiler: NEWEST }),
  hovers: besideSound(hovers),
  messages: besideSound(messages),
  'inner messages': besideSound(innerMessages),
  'pattern keys': (library) => errorsIn({ 'index.ts': patternProgram(403) }, library, { compiler: NEWEST, cap: CAP }),
  'emitted declarations': emitsAny,
  // A fault that only turns a cheaper form off changes no result.
  'wide generic cost': costsMore(WIDE),
  'shared keys cost': costsMore(sharedKeyProgram('0?: string')),
  'inner callbacks cost': costsMore(callsWith('(_) => {}')),
  'judged calls cost': costsMore(HOOKED_CALLS),
  'wide Loose cost': costsMore(looseProgram('')),
  ...Object.fromEntries(SHORTCUTS.map(({ name, source }) => [name, costsMore(source)])),
  cost: isOverBudget,
  'exact assertions': (library) => errorsIn(QUICK, library, { compiler: NEWEST, exact: true }),
  'lib es5': (library) => errorsIn(PORTABLE, library, { compiler: '5.9', options: ES5 }),
  'wide assertions': (library) => errorsIn(ASSERTIONS, library, { compiler: NEWEST }),
  'changed compilers': async (library) =>
    (await Promise.all(CHANGES.map((change) => errorsUnder(change, installed(library))))).flat().length,
  ...Object.fromEntries(COSTLY_CALLS.map(({ name, source }) => [name, costsMore(source, 'index.tsx', WITH_DOM)])),
  'generic verdicts': async (library) => library !== LIBRARY.text && (await changesVerdicts(library)),
  'oldest compiler': (library) => errorsIn(QUICK, library, { compiler: OLDEST }),
}

/** The name of the first check that `library` fails. */
export async function firstFailing(library: string): Promise<string | undefined> {
  for (const [name, fails] of Object.entries(CHECKS)) if (await fails(library)) return name
}
