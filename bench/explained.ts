// Valid calls of a function whose parameter is `Explained`, beside the same calls with the plain union.
import { OURS, objectOf, range, valueWith, type Workload } from './contender'
import { linkAndButton } from './react'

function calls(name: string, union: string, values: string[]): Workload {
  const source = (signature: string): string => `import type { Explained, OneOf, XOR } from '${OURS}'
type Union = ${union}
declare function take${signature}: void
${values.map((value) => `take(${value})`).join('\n')}\n`
  return {
    name: `${name}, ${values.length} calls`,
    entries: [
      { label: `${OURS} Explained`, side: 'ours', source: source('<G extends object>(value: Explained<Union, G>)') },
      { label: 'the plain union', side: 'peer', source: source('(value: Union)') },
    ],
  }
}

const KEYS = range(50).map((k) => `k${k}`)
const PROPS = ["{ href: '/', target: '_blank' }", '{ disabled: true, onClick: (event) => event.button }']

export const EXPLAINED: Workload[] = [
  calls(
    'React props',
    `XOR<${linkAndButton(0)}>`,
    range(200).map((call) => PROPS[call % PROPS.length]),
  ),
  calls(
    '50 ways',
    `OneOf<${objectOf(KEYS)}>`,
    range(200).map((call) => valueWith([KEYS[call % KEYS.length]])),
  ),
]
