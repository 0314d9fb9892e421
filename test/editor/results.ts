/** Shapes for `RESULTS`. The one `path` is marked, so that a test can tell when the editor reaches it. */
export const SHAPES = `
interface Disk {
  /** Where it is on disk. */
  /*declared*/path: string
}
interface Web { readonly url: string }
interface Options extends Disk, Web { retries?: number }`

/** A concrete use of each export, and of each of its forms. `Explained…` and `Without` are tested apart. */
export const RESULTS: string[] = [
  'XOR<Disk, Web>',
  'XOR<Disk, Web, never, never, never, never, never, never, { 1: true }>',
  'Exclusive<Disk | Web, null>',
  'DeepExclusive<Disk | Web>',
  'Either<Disk, Web>',
  'OneOf<Disk & Web>',
  'OneOf<Disk & Web, false>',
  'OneOf<[Disk, Web]>',
  'OneOf<Disk | Web>',
  "RequireOnlyOne<Options, 'path' | 'url'>",
  "RequireOnlyOne<Options, 'path' | 'url', null>",
  "RequireOnlyOne<Options, 'url' | 'retries'>",
  "RequireAtLeastOne<Options, 'path' | 'url'>",
  "RequireOneOrNone<Options, 'path' | 'url'>",
  "RequireAllOrNone<Options, 'path' | 'url'>",
  "RequireWith<Options, 'path', 'url'>",
  "DiscriminatedUnion<'kind', { disk: Disk; web: Web }>",
  'MergedUnion<Disk, Web>',
  "Variant<RequireOneOrNone<Disk & Web>, 'path'>",
  'Loose<XOR<Disk, Web>>',
  "DistributedOmit<XOR<Options, { id: 1 }>, 'url' | 'retries'>",
  "DistributedPick<XOR<Options, { id: 1 }>, 'path' | 'id'>",
]

/** Results that are no union of shapes. A dependent's declarations print them as they hover, and would lose a `& {}`. */
export const OTHER_RESULTS = [
  'DeepExclusive<{ from: (Disk | Web)[] }>',
  "DeepExclusive<{ from: Web }, never, [Web, Required<Web>] | [Web, { url: 'a' }]>['from']",
  'Variant<string[], 0>',
  // With the key passed in, the compiler prints the result, and not the words that were written.
  "{ [Key in 'data']: <T>() => Variant<{ data?: T }, Key> }",
  'ExplainedFunction<(from: Disk) => void>',
  // A component's first parameter is an ordinary one, named `props`.
  'ExplainedFunction<(from: Disk) => { type: 1; props: 1; key: 1 } | undefined>',
  'ExplainedFunction<(from?: Disk, context?: 1) => Promise<{ type: 1; props: 1; key: 1 }>>',
  'ExplainedFunction<(from: Disk) => null>',
  'ExplainedFunction<(from: Disk) => any>',
  'ExplainedFunction<(from: Disk) => string | null>',
]
