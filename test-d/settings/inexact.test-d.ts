// Limits that some compilers lift under `exactOptionalPropertyTypes`.
import type {
  Explained,
  ExplainedFunction,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOneOrNone,
} from 'ts-exclusive'

type Tone = OneOf<{ info: true; warning: true }>

// A callback of an explained call cannot infer its result from the call's own. Annotate what it returns.
declare function toast<Given extends object>(
  options: Explained<Tone & { onClick?: () => void }, Given>,
): { close(): void }
// @ts-expect-error its type depends on itself
const circular = toast({ info: true, onClick: () => circular.close() })
const annotated = toast({ info: true, onClick: (): void => annotated.close() })

// A component's optional props lose a `void`. Pass `undefined`.
type Nothing = ReturnType<() => void>
declare const Idle: ExplainedFunction<(tone?: Tone | Nothing) => null>, nothing: Nothing
// @ts-expect-error it takes undefined, and no void
Idle(nothing)
Idle(undefined)

// Nor can an argument depend on the result of the call before it, in a loop. Annotate the result.
type Paging = RequireOneOrNone<{ cursor: string; offset: number }>
declare const list: ExplainedFunction<(query: Paging) => Promise<{ next?: string }>>
async function inferred() {
  // biome-ignore lint/complexity/noUselessUndefinedInitialization: the limit needs it
  let cursor: string | undefined = undefined
  do {
    // @ts-expect-error its type depends on itself
    const page = await list({ cursor })
    cursor = page.next
  } while (cursor)
}
async function written() {
  // biome-ignore lint/complexity/noUselessUndefinedInitialization: the limit needs it
  let cursor: string | undefined = undefined
  do {
    const page: { next?: string } = await list({ cursor })
    cursor = page.next
  } while (cursor)
}

// `in` does not narrow. Compare with `undefined`.
// @ts-expect-error info may be undefined
const byIn = (tone: Tone): true => ('info' in tone ? tone.info : true)
const byValue = (tone: Tone): true => (tone.info !== undefined ? tone.info : true)

// Two spreads under one condition are checked apart. Put the condition around the whole value.
type Badge = RequireAllOrNone<{ shown: true; text: string }>
// @ts-expect-error each spread may be empty alone
const spread = (on: boolean): Badge => ({ ...(on ? { shown: true } : {}), ...(on ? { text: 'New' } : {}) })
const whole = (on: boolean): Badge => (on ? { shown: true, text: 'New' } : {})

// Checking one key does not make an object an at-least-one. Copy the key, or write a guard.
type Query = { id?: number; mail?: string }
declare function find(query: RequireAtLeastOne<Query>): void
declare function isFilled(query: Query): query is RequireAtLeastOne<Query>
// @ts-expect-error query.id is narrowed, and query is not
const checked = (query: Query) => query.id !== undefined && find(query)
const copied = (query: Query) => query.id !== undefined && find({ ...query, id: query.id })
const guarded = (query: Query) => isFilled(query) && find(query)
