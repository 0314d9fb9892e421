// Programs on which a form that exists only for cost earns more than a tenth, which it does on no row of the benchmark.
import { objectOf, range } from '../bench/contender'
import { IMPORT_ALL } from './library'

const keysOf = (count: number, prefix = 'k'): string[] => range(count).map((index) => `${prefix}${index}`)

const program = (shared: string, line: (index: number) => string): string =>
  [IMPORT_ALL, shared, ...range(20).map(line)].join('\n')

const WIDE = `interface Wide ${objectOf(keysOf(200))}`

export const SHORTCUTS: { name: string; source: string; limit: number }[] = [
  {
    name: 'a stage of many keys',
    source: program(WIDE, (i) => `type Type${i} = DistributedPick<Wide | { own: ${i} }, keyof Wide>`),
    limit: 3_000,
  },
  {
    name: 'an omit from objects with the same keys',
    source: program(
      WIDE,
      (i) => `interface Own${i} extends Wide {} type Keys${i} = keyof DistributedOmit<Own${i}, 'k0'>`,
    ),
    limit: 14_800,
  },
  {
    name: 'a pick from objects with the same keys',
    source: program(
      WIDE,
      (i) => `interface Own${i} extends Wide {} type Keys${i} = keyof DistributedPick<Own${i}, 'k0'>`,
    ),
    limit: 10_500,
  },
  {
    name: 'a deep type with no rules',
    source: program(
      '',
      (i) =>
        `type Type${i} = DeepExclusive<{ at: ${keysOf(10, `t${i}_`)
          .map((key) => objectOf([key]))
          .join(' | ')} }>['at']`,
    ),
    limit: 52_700,
  },
]
