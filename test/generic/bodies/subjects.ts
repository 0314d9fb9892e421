// The generic types that are judged: every export, on a type parameter under each constraint.

export interface Constraint {
  /** The type parameter, as it is declared. */
  declared: string
  /** What an export is given, where `T` stands for the parameter. */
  argument: string
  /** The types that are put in the place of `T`. */
  samples: string[]
  /** Whether `T` is known to have the keys of a `Page`. */
  keyed: boolean
}

const FULLS = ['Full', "{ id: 1; a: 'x'; b: 2; c?: 1 }"]
const PAGES = ['Page', ...FULLS, 'Page & { c: 1 }', '(Page & { c: 1 }) | (Page & { d: 1 })']
// A parameter that does not mention `null` or `undefined` is taken for a plain object.
const OBJECTS = [...PAGES, '{ c?: 1 }']

export const CONSTRAINTS: Constraint[] = [
  { declared: 'T', argument: 'T', samples: OBJECTS, keyed: false },
  { declared: 'T extends object', argument: 'T', samples: OBJECTS, keyed: false },
  { declared: 'T extends Page', argument: 'T', samples: PAGES, keyed: true },
  { declared: 'T extends Full', argument: 'T', samples: FULLS, keyed: true },
  { declared: 'T extends Page | null', argument: 'T', samples: [...PAGES, 'Page | null'], keyed: false },
  { declared: 'T extends Page', argument: 'T | undefined', samples: PAGES, keyed: false },
]

const RULES = ['RequireOnlyOne', 'RequireAtLeastOne', 'RequireOneOrNone', 'RequireAllOrNone']

/** `A` stands for the argument. */
const ON_ANY = [
  ...[...RULES, 'OneOf', 'Exclusive', 'DeepExclusive', 'Loose'].map((name) => `${name}<A>`),
  ...['XOR', 'Either', 'MergedUnion'].map((name) => `${name}<A, Failure>`),
  'OneOf<[A, Failure]>',
  'XOR<{ data: A }, Failure>',
  "Variant<XOR<{ data: A }, Failure>, 'data'>",
  "DiscriminatedUnion<'is', { good: { data: A }; bad: Failure }>",
  'Explained<XOR<{ data: A }, Failure>, object>',
]

const ON_KEYED = [
  ...RULES.map((name) => `${name}<A, 'a' | 'b'>`),
  "RequireWith<A, 'a', 'b'>",
  ...['DistributedOmit', 'DistributedPick', 'Variant'].map((name) => `${name}<A, 'a'>`),
  "DiscriminatedUnion<'is', { good: A; bad: Failure }>",
  'Without<keyof A>',
  'ExplainedFunction<(given: OneOf<A>) => void>',
]

export const FORMS: string[] = [...ON_ANY, ...ON_KEYED]

export const formsUnder = ({ keyed }: Constraint): string[] => (keyed ? FORMS : ON_ANY)
