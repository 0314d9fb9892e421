// Workloads with a member that is both wide and generic, at two sizes, to show how the cost grows.
import { labelOf, OURS, range, repeated, type Workload } from './contender'
import { OF_SHAPES } from './ways'

const LABELS = [`${OURS} XOR`, 'ts-essentials XOR', 'type-fest ExclusifyUnion']
const CONTENDERS = OF_SHAPES.filter((contender) => LABELS.includes(labelOf(contender)))

/** A component's props: many attributes, a flag and a type parameter, on both sides. */
function wideGeneric(width: number): Workload {
  const sides = (t: number): string[] => [`Wide & { group${t}: true } & P`, `Wide & { group${t}?: false } & P`]
  const { name, entries } = repeated(
    `generic member of ${width} keys`,
    10,
    CONTENDERS.map((contender) => ({ ...contender, type: (t: number) => contender.type(sides(t)) })),
    (t) => `const option${t}: T${t}<{ id: number }> = { id: 1, group${t}: true }
// @ts-expect-error
const wrong${t}: T${t}<{ id: number }> = { group${t}: true }`,
    '<P extends { id: number }>',
  )
  const wide = `interface Wide { ${range(width).map((k) => `k${k}?: string`)} }\n`
  return { name, entries: entries.map((one) => ({ ...one, source: one.source + wide })) }
}

export const WIDE_GENERIC: Workload[] = [wideGeneric(100), wideGeneric(400)]
