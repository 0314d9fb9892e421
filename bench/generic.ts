// Workloads of generic functions. Each is declared, and called with a valid and an invalid value.
import { type Contender, OURS, repeated, type Workload } from './contender'

const row = (t: number): string => `{ id${t}: number; name: string; mail: string }`

function generic(name: string, contenders: Contender<number>[], valid: string, invalid: string): Workload {
  const use = (t: number): string => `type Row${t} = ${row(t)}
const use${t} = <P extends Row${t}>(rows: P[], value: T${t}<P>): unknown[] => [rows, value]
use${t}<Row${t}>([], ${valid})
// @ts-expect-error
use${t}<Row${t}>([], ${invalid})`
  return repeated(`generic ${name}`, 100, contenders, use, '<P extends { name: string; mail: string }>')
}

const on = (rest: string, ...names: [from: string, name: string][]): Contender<number>[] =>
  names.map(([from, name]) => ({ from, names: [name], type: () => `${name}<P${rest}>` }))

export const GENERIC: Workload[] = [
  generic('rule', on('', [OURS, 'RequireOnlyOne'], ['type-fest', 'RequireExactlyOne']), "{ name: '' }", '{}'),
  generic(
    'member',
    on(' | { error: 1 }', [OURS, 'Exclusive'], ['type-fest', 'ExclusifyUnion']),
    '{ error: 1 }',
    "{ error: 1, name: '' }",
  ),
  generic('pick', on(", 'name'", [OURS, 'DistributedPick'], ['type-fest', 'DistributedPick']), "{ name: '' }", '{}'),
]
