// Every parameter of every export, each with `T` in its place.

export interface Subject {
  form: string
  /** `T`, as it is declared. */
  declared: string
  /** Three types for `T`. The second and the third each fit the first. */
  samples: [string, string, string]
  /** A value of the form, for the first sample. */
  literal: string
}

const RULES = ['RequireOnlyOne', 'RequireAtLeastOne', 'RequireOneOrNone']
const PAGE = "{ id: 1, a: 'x' }"
const FULL = "{ id: 1, a: 'x', b: 2 }"
const DATA = `{ data: ${PAGE} }`
const TAGGED = "{ is: 'a', id: 1 }"
const TAGS = '{ a: Page; b: Failure; id: {} }'

const subjects = (declared: string, samples: Subject['samples'], literals: Record<string, string[]>): Subject[] =>
  Object.entries(literals).flatMap(([literal, forms]) => forms.map((form) => ({ form, declared, samples, literal })))

const OBJECTS = subjects('T extends Page', ['Page', 'Full', 'Page & { id: 1; c: 1 }'], {
  [PAGE]: [
    ...['XOR', 'Either', 'MergedUnion'].flatMap((name) => [`${name}<T, Failure>`, `${name}<Failure, T>`]),
    'Exclusive<T | Failure>',
    'DeepExclusive<T | Failure>',
    'OneOf<T | Failure>',
    'OneOf<[T, Failure]>',
    'Loose<T>',
    'Loose<T | Failure>',
    ...RULES.map((name) => `${name}<T, 'a' | 'b'>`),
    "DistributedOmit<T, 'b'>",
    "Variant<T, 'a'>",
    "Variant<XOR<T, Failure>, 'a'>",
    'Explained<XOR<T, Failure>, object>',
  ],
  [FULL]: ['RequireAllOrNone<T>', "RequireAllOrNone<T, 'a' | 'b'>", "RequireWith<T, 'a', 'b'>"],
  '{ id: 1 }': [...[...RULES, 'OneOf'].map((name) => `${name}<T>`), "DistributedPick<T, 'id'>"],
  [TAGGED]: [
    "DiscriminatedUnion<'is', { a: T; b: Failure }>",
    "XOR<T & { is: 'a' }, { is: 'b' }>",
    "Either<T & { is: 'a' }, { is: 'b' }>",
    "Either<(T & { is: 'a' }) | { is: 'b' }, Failure>",
    "MergedUnion<T & { is: 'a' }, { is: 'b' }>",
    "OneOf<(T & { is: 'a' }) | { is: 'b' }>",
  ],
  '() => {}': ['ExplainedFunction<(given: XOR<T, Failure>) => void>'],
})

const PAYLOADS = subjects('T extends Page', ['Page', 'Full', 'Page & { id: 1; c: 1 }'], {
  [DATA]: [
    ...['XOR', 'Either', 'MergedUnion'].map((name) => `${name}<{ data: T }, Failure>`),
    ...[...RULES, 'OneOf'].map((name) => `${name}<{ data: T; error: string }>`),
    'RequireAllOrNone<{ data: T }>',
    "RequireWith<{ data?: T; at?: 1 }, 'at', 'data'>",
    'Loose<{ data: T } | Failure>',
    'DeepExclusive<{ data: T | Failure }>',
    "DistributedOmit<XOR<{ data: T }, Failure>, 'error'>",
    ...['DistributedPick', 'Variant'].map((name) => `${name}<XOR<{ data: T }, Failure>, 'data'>`),
    'Explained<XOR<{ data: T }, Failure>, object>',
  ],
  [`{ is: 'a', data: ${PAGE} }`]: ["DiscriminatedUnion<'is', { a: { data: T }; b: Failure }>"],
  '() => {}': ['ExplainedFunction<(given: XOR<{ data: T }, Failure>) => void>'],
})

const KEYS = subjects('T extends keyof Page', ["'a' | 'b' | 'id'", "'a' | 'b'", "'a'"], {
  '{ id: 1 }': [...RULES, 'DistributedPick', 'Variant'].map((name) => `${name}<Page, T>`),
  [FULL]: ['RequireAllOrNone<Page, T>', "RequireWith<Page, T, 'b'>", "RequireWith<Page, 'b', T>"],
  '{}': ['DistributedOmit<Page, T>', 'Without<T>'],
  [TAGGED]: [`DiscriminatedUnion<'is', ${TAGS}, T>`],
})

const UNSETS = subjects('T extends null | false', ['null | false', 'null', 'never'], {
  "{ id: 1, a: 'x', error: null }": ['Exclusive<Page | Failure, T>', 'OneOf<[Page, Failure], T>'],
  '{ data: { id: 1, error: null } }': ['DeepExclusive<{ data: Page | Failure }, T>'],
  '{ a: 1 }': ["Variant<{ a: 1 | null | false }, 'a', T>"],
  '{ error: null }': ["Without<'error', T>"],
  '{ id: 1, a: null }': ['OneOf<Page, T>', "RequireAllOrNone<Page, 'a' | 'b', T>", "RequireWith<Page, 'a', 'b', T>"],
  "{ id: 1, a: 'x', b: null }": RULES.map((name) => `${name}<Page, 'a' | 'b', T>`),
  "{ is: 'a', id: 1, error: null }": [`DiscriminatedUnion<'is', ${TAGS}, 'a' | 'b', T>`],
})

export const SUBJECTS: Subject[] = [
  ...OBJECTS,
  ...PAYLOADS,
  ...KEYS,
  ...UNSETS,
  ...subjects("T extends 'is' | 'kind'", ["'is' | 'kind'", "'is'", "'kind'"], {
    "{ is: 'a', kind: 'a', id: 1 }": [`DiscriminatedUnion<T, ${TAGS}>`],
  }),
  ...subjects('T extends Record<keyof T, object>', ['{ a: Page }', '{ a: Full }', '{ a: Page; b: Failure }'], {
    [TAGGED]: ["DiscriminatedUnion<'is', T>"],
  }),
  ...subjects(
    'T extends (given: never) => unknown',
    ['(given: Full) => number', '(given: Page) => number', '(given: Full) => 1'],
    {
      '() => 1': ['ExplainedFunction<T>'],
    },
  ),
  ...subjects('T extends Page', ['Page', 'Page & { a: string }', 'Full'], {
    [DATA]: ['DeepExclusive<{ data: Page }, never, T>'],
  }),
  ...subjects('T extends object', ['object', 'Page', 'Page & Failure'], {
    [PAGE]: ['Explained<XOR<Page, Failure>, T>'],
  }),
]
