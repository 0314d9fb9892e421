// Maps over an `XOR` that has no alias, once with each package. A peer can take minutes, so each run is capped.
import { compile, Unfinished } from '../scripts/compile'
import { OURS } from './contender'
import { RUNS } from './measure'
import { table } from './tables'

const CAP = { seconds: 60, megabytes: 4096 }

async function costOf(from: string, compiler: string): Promise<string> {
  const source = `import type { XOR } from '${from}'
declare const results: XOR<{ data: number }, { error: Error }>[]
results.map((result) => result.data)`
  try {
    const { errors, instantiations, totalSeconds } = await compile({ 'work.ts': source }, { compiler, cap: CAP })
    const outcome = errors.length > 0 ? `, then error TS${errors[0].code}` : ''
    return `${instantiations.toLocaleString('en')} in ${totalSeconds.toFixed(2)} s${outcome}`
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error
    return error.timedOut ? `stopped after ${CAP.seconds} s` : 'crashed'
  }
}

const compilers = Object.keys(RUNS)
const rows: string[][] = []
for (const from of [OURS, 'ts-essentials', 'ts-xor']) {
  const cells = [from]
  for (const compiler of compilers) cells.push(await costOf(from, compiler))
  rows.push(cells)
}
console.log(table(1, ['Package', ...compilers.map((compiler) => `Instantiations and time, ${compiler}`)], rows))
