// Compiles real code bases as published, and with our types in place of theirs. It fails on a new error.
// With `--write` it records the figures and updates the manual.
import path from 'node:path'
import { compileFolder, type Diagnostic, type Report } from '../../scripts/compile'
import { DECLARATIONS, ROOT } from '../../scripts/scratch'
import { hardware, interleave, SHOWN } from '../measure'
import { publishIfAsked } from '../page'
import { type RealRow, save } from '../record'
import { realTable } from '../tables'
import { install, layOut } from './checkout'
import { CODE_BASES, type CodeBase, type Swap } from './code-bases'

const RUNS = 3

const siteOf = ({ file, line, code }: Diagnostic): string => `${file}:${line}: TS${code}`

async function measureSwap(codeBase: CodeBase, swap: Swap): Promise<RealRow> {
  const home = install(codeBase)
  const paths = { ...codeBase.paths, 'ts-exclusive': [path.join(ROOT, DECLARATIONS)] }
  const options = { lib: ['es2022', 'dom'], types: ['node'], resolveJsonModule: true, ...codeBase.options, paths }
  const errors: Diagnostic[][] = []
  const jobs = [layOut(home, codeBase), layOut(home, codeBase, swap)].map(
    (project, side) => async (): Promise<Report> => {
      const report = await compileFolder(project, { compiler: SHOWN, options })
      errors[side] = report.errors
      return report
    },
  )
  const [own, ours] = await interleave(RUNS, jobs)
  const known = new Set(errors[0].map(siteOf))
  const added = errors[1].filter((error) => !known.has(siteOf(error)))
  for (const error of added) console.error(`${siteOf(error)} ${error.message.split('\n')[0].slice(0, 200)}`)
  // An equal count would mean that nothing was swapped.
  if (own.instantiations === ours.instantiations) throw new Error(`${codeBase.name} did not use our types`)
  const types = [...new Set(Object.values(swap.types).map(([, type]) => type.split('<')[0]))]
  return { name: codeBase.name, types, newErrors: added.length, own, ours }
}

const rows: RealRow[] = []
for (const codeBase of CODE_BASES) {
  console.error(`Measuring ${codeBase.name}`)
  for (const swap of codeBase.swaps) rows.push(await measureSwap(codeBase, swap))
}
console.log(`\n${realTable(rows)}`)
if (rows.some(({ newErrors }) => newErrors > 0)) process.exitCode = 1
else publishIfAsked(() => save('real', { hardware: hardware(), rows }))
