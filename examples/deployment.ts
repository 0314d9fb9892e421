// A rule for an object deep inside a type that has only optional keys.
import type { DeepExclusive, RequireOnlyOne } from 'ts-exclusive'

type Variable = { name: string; value?: string; valueFrom?: { secret: string } }
type Pod = { containers: { env: Variable[] }[] }
type Checked = DeepExclusive<Pod, never, [Variable, RequireOnlyOne<Variable, 'value' | 'valueFrom'>]>

const plain: Pod = { containers: [{ env: [{ name: 'KEY', value: 'k', valueFrom: { secret: 's' } }] }] }
const fine: Checked = { containers: [{ env: [{ name: 'KEY', valueFrom: { secret: 's' } }] }] }
// @ts-expect-error a variable has a value or a source
const mixed: Checked = { containers: [{ env: [{ name: 'KEY', value: 'k', valueFrom: { secret: 's' } }] }] }
