// The limits of explained functions, each with its way round. docs/limits.md has the common ones.
import { expectTypeOf } from 'expect-type'
import type { Explained, ExplainedFunction, OneOf, XOR } from 'ts-exclusive'

type Tone = OneOf<{ info: true; warning: true }>
type Props = Tone & { text: string }
declare function show<Given extends object>(props: Explained<Props, Given>): string

// Beside a spread of a generic value, the other keys are not checked. Spread a constant of the union's type.
const unchecked = <T extends Props>(props: T) => show({ ...props, text: 3 })
function checked<T extends Props>(props: T) {
  const known: Props = props
  // @ts-expect-error a text is no number
  show({ ...known, text: 3 })
  show({ ...known, text: '3' })
}

// A parameter that is destructured with a rest loses the rule. Give it the plain type.
// @ts-expect-error the rest has lost the rule
const merged = <Given extends object>({ text, ...tone }: Explained<Props, Given>): Tone => tone
// @ts-expect-error the parameter takes its type from the explained function
const inline: ExplainedFunction<(props: Props) => Tone> = ({ text, ...tone }) => tone
const plain: ExplainedFunction<(props: Props) => Tone> = ({ text, ...tone }: Props) => tone

// A copy of a narrowed parameter loses the narrowing. Assign the parameter to the union first.
type Login = XOR<{ token: string }, { user: string }>
function copied<Given extends object>(login: Explained<Login, Given>): string {
  if (login.token !== undefined) return ''
  const copy = login
  // @ts-expect-error the user may be undefined again
  return copy.user
}
function assigned<Given extends object>(given: Explained<Login, Given>): string {
  const login: Login = given
  if (login.token !== undefined) return ''
  const copy = login
  return copy.user
}

// A function with an `Explained` parameter is no callback to infer from. Use an `ExplainedFunction`.
declare function useMutation<Result, Input = void>(options: { mutationFn: (input: Input) => Result }): Input
declare const shown: ExplainedFunction<(props: Props) => string>
// @ts-expect-error Input is not inferred
useMutation({ mutationFn: show })
useMutation({ mutationFn: shown })

// A type parameter is not inferred from one unannotated callback for the next. Annotate the first one's parameter.
type Task<Result> = Tone & { parse: (raw: string) => Result; done: (result: Result) => void }
declare function run<Result, Given extends object>(task: Explained<Task<Result>, Given>): void
// @ts-expect-error the result is unknown
run({ info: true, parse: (raw) => raw.length, done: (result) => result.toFixed() })
run({ info: true, parse: (raw: string) => raw.length, done: (result) => result.toFixed() })

// An object of nothing but unannotated callbacks is rejected where another branch has `any` at its key. Annotate them.
declare const hook: ExplainedFunction<
  (hooks: XOR<{ is: 1; at: { on(count: number): void } }, { is: 2; at?: any }>) => void
>
// @ts-expect-error the compiler knows nothing of that object yet
hook({ is: 1, at: { on: (_count) => {} } })
hook({ is: 1, at: { on: (_count: number) => {} } })

// From TypeScript 5.9 on, with a `const Given` and a parameter of the type `Given & Explained<Union, Given>`, a callback inside an
// array can give TS7006. Annotate its parameters.

// What a callback returns gets no sentence.
expectTypeOf<Explained<{ make: () => Tone }, { make: () => {} }>>().toEqualTypeOf<{ make: () => Tone }>()
