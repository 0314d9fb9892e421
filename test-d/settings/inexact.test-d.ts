// Limits that some compilers lift under `exactOptionalPropertyTypes`.
import type { Explained, ExplainedFunction, OneOf } from 'ts-exclusive'

type Tone = OneOf<{ info: true; warning: true }>

// A callback of an explained call cannot infer its result from the call's own.
declare function toast<Given extends object>(
  options: Explained<Tone & { onClick?: () => void }, Given>,
): { close(): void }
// @ts-expect-error its type depends on itself
const circular = toast({ info: true, onClick: () => circular.close() })
const annotated = toast({ info: true, onClick: (): void => annotated.close() })

// A component's optional props lose a `void`.
type Nothing = ReturnType<() => void>
declare const Idle: ExplainedFunction<(tone?: Tone | Nothing) => null>, nothing: Nothing
// @ts-expect-error it takes undefined, and no void
Idle(nothing)
Idle(undefined)
