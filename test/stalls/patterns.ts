// Every export on wide members that have a pattern key, as Svelte's attribute types do.
import { range } from '../../bench/contender'
import { IMPORT_ALL } from '../library'

const FORMS = [
  ...['XOR', 'Either', 'MergedUnion'].map((name) => `${name}<Link, Button>`),
  ...['Link | Button', 'XOR<Link, Button>'].flatMap((union) => [
    ...['Exclusive', 'DeepExclusive', 'OneOf', 'Loose'].map((name) => `${name}<${union}>`),
    ...['Variant', 'DistributedPick'].map((name) => `${name}<${union}, 'href' | 'k0'>`),
    `DistributedOmit<${union}, 'k1'>`,
  ]),
  // A rule on the union itself is too much for the compiler: see test-d/limits.test-d.ts.
  ...['OnlyOne', 'AtLeastOne', 'OneOrNone'].map((rule) => `Require${rule}<Link, 'k0' | 'k1'>`),
  "RequireAllOrNone<Link, 'k1' | 'k2'>",
  "XOR<RequireWith<Link, 'k1', 'k0'>, RequireWith<Button, 'k1', 'k0'>>",
  "DistributedOmit<DiscriminatedUnion<'is', { link: Link; button: Button }>, 'is'>",
]

export const PATTERN_KEY = `[data: \`data-\${string}\`]: unknown;`

const members = (width: number, patternKey: string): string => `${IMPORT_ALL}
interface Attributes { ${patternKey} ${range(width).map((index) => `k${index}?: string`)} }
interface Link extends Attributes { href: string }
interface Button extends Attributes { disabled?: boolean }`

const use = (form: string, index: number): string =>
  `const use${index} = (all: ${form}[]) => all.concat([{ href: '', k0: '' }]).map(({ k0 }) => k0)`

/** `Loose` alone, on wide members. With `''` they have no pattern key. */
export const looseProgram = (patternKey: string): string =>
  `${members(403, patternKey)}\n${use('Loose<Link | Button>', 0)}`

/** `XOR` alone, on wide members that both have `property`. */
export const sharedKeyProgram = (property: string): string =>
  `${members(403, `${property};`)}\nconst link: XOR<Link, Button> = { href: '' }`

/** Each form, on members of `width` keys, is given a value and read. A wide mistake is explained. */
export const patternProgram = (width: number): string => `${members(width, PATTERN_KEY)}
declare const take: ExplainedFunction<(props: XOR<Link, Button>) => void>, mixed: Link & { disabled: true }
// @ts-expect-error a link cannot be disabled
take(mixed)
${FORMS.map(use).join('\n')}`
