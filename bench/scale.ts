// Finds the most branches and keys that compile under a cap.
import { compile, Unfinished } from '../scripts/compile'
import { type Contender, labelOf } from './contender'
import { RUNS } from './measure'
import { table } from './tables'
import { FAMILIES, waysEntry } from './ways'

const CAP = { seconds: 20, megabytes: 2048 }
const STEPS = [50, 200, 500, 750, 1000, 1500, 2000, 3000]

/** Why `ways` does not compile, if it does not. */
async function obstacle(contender: Contender<string[]>, ways: number, compiler: string): Promise<string | undefined> {
  try {
    const { errors, megabytes } = await compile(
      { 'work.ts': waysEntry(FAMILIES.shapes, contender, ways, 1).source },
      { compiler, cap: CAP },
    )
    // The heap flag does not bind 7.x, which is a native program.
    if (megabytes > CAP.megabytes) return 'out of memory'
    return errors.length > 0 ? `TS${errors[0].code}` : undefined
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error
    if (error.timedOut) return 'out of time'
    return error.message.includes('out of memory') ? 'out of memory' : 'crash'
  }
}

async function climb(contender: Contender<string[]>, compiler: string): Promise<[most: string, next: string]> {
  const { maxWays } = contender
  const steps = maxWays ? [...STEPS.filter((ways) => ways <= maxWays), maxWays + 1] : STEPS
  let most = 'none'
  for (const ways of steps) {
    const reason = await obstacle(contender, ways, compiler)
    if (reason) return [most, `${ways}: ${reason}`]
    most = String(ways)
  }
  return [most, 'not tried']
}

const compilers = Object.keys(RUNS)
const rows: string[][] = []
for (const contender of [...FAMILIES.shapes.contenders, ...FAMILIES['exactly one'].contenders].filter(
  ({ maxWays }) => maxWays !== 2,
)) {
  console.error(`Climbing with ${labelOf(contender)}`)
  const cells = [labelOf(contender)]
  for (const compiler of compilers) cells.push(...(await climb(contender, compiler)))
  rows.push(cells)
}
console.log(table(1, ['Type', ...compilers.flatMap((compiler) => [`${compiler} most`, `${compiler} next`])], rows))
