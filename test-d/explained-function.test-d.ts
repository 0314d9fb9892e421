import { expectTypeOf } from 'expect-type'
import type { ExplainedFunction, OneOf, XOR } from 'ts-exclusive'
import { accepts } from './support'

type Login = XOR<{ token: string }, { user: string; password: string }>
declare function explain<Fn extends (...args: never) => unknown>(fn: Fn): ExplainedFunction<Fn>

// The first parameter gets the sentences. The others and the result stay, and each function fits the other's type.
const open = (_login: Login, retries = 0, ..._hosts: string[]): number => retries
const connect: ExplainedFunction<typeof open> = open
accepts<typeof open>(connect)
expectTypeOf(connect({ token: '' }, 1, 'a', 'b')).toBeNumber()
expectTypeOf<Parameters<typeof connect<{ user: '' }>>[0]['user']>().toEqualTypeOf<"'user' needs 'password'">()
expectTypeOf<Parameters<typeof connect<{ user: '' }>>[1]>().toEqualTypeOf<number | undefined>()
expectTypeOf<Parameters<typeof connect>>().toEqualTypeOf<Parameters<typeof open>>()
// @ts-expect-error a user needs a password
connect({ user: '' })
// @ts-expect-error the second parameter is still a number
connect({ token: '' }, '1')
// @ts-expect-error the first is still required
connect()

// An optional first parameter stays optional.
const optional = explain((login?: Login) => login)
optional()
optional(undefined)
expectTypeOf<
  NonNullable<Parameters<typeof optional<{ user: '' }>>[0]>['user']
>().toEqualTypeOf<"'user' needs 'password'">()

// Properties and `this` stay.
const counted = explain(Object.assign((_: Login) => {}, { calls: 0 }))
expectTypeOf(counted.calls).toBeNumber()
expectTypeOf<Parameters<typeof counted<{ user: '' }>>[0]['user']>().toEqualTypeOf<"'user' needs 'password'">()
expectTypeOf<ThisParameterType<ExplainedFunction<(this: Date, login: Login) => void>>>().toEqualTypeOf<Date>()

// It goes wherever the plain function does, also as a callback that something is inferred from.
declare function mutation<Data, Input = void>(options: { run?: (input: Input) => Data }): { mutate(input: Input): Data }
expectTypeOf(mutation({ run: connect }).mutate({ token: '' })).toBeNumber()
// @ts-expect-error a token excludes a user
mutation({ run: connect }).mutate({ token: '', user: '' })
declare function later<Args extends unknown[]>(run: (...args: Args) => unknown): { call(...args: Args): void }
later(connect).call({ token: '' }, 1)

// What one signature cannot stand for is left as it is, so that it loses no call.
type IsLeft<Fn extends Function> =
  (<X>() => X extends ExplainedFunction<Fn> ? 1 : 2) extends <X>() => X extends Fn ? 1 : 2 ? true : false
accepts<IsLeft<typeof open>>(false)
accepts<IsLeft<{ (login: Login): 1; (url: string): 2 }>>(true)
accepts<IsLeft<{ (login: Login): any; (login: Login | string): any }>>(true)
accepts<IsLeft<<T>(from: OneOf<{ value: T; values: T[] }>) => T>>(true)
accepts<IsLeft<<T>(from: OneOf<{ value: T; values: T[] }>) => void>>(true)
accepts<IsLeft<<T>(from: T) => never>>(true)
accepts<IsLeft<(login: Login) => login is Login & { token: string }>>(true)
accepts<IsLeft<{ (login: Login): 1; new (): object }>>(true)
accepts<IsLeft<new (login: Login) => object>>(true)

// @ts-expect-error it takes the function's type, not its parameter's
type OfProps = ExplainedFunction<Login>

// A container of a wrapped function varies as one of the plain function does.
interface Api<Value> {
  run: ExplainedFunction<(source: OneOf<{ value: Value; none: true }>) => void>
}
const narrower = (api: Api<number>): Api<1> => api
// @ts-expect-error a number is no string
const other = (api: Api<number>): Api<string> => api

// A component keeps its parameters too. Only the name of the first becomes `props`.
type Rendered = { type: string; props: object; key: null }
type Kept<Fn extends (...args: never) => unknown> =
  ExplainedFunction<Fn> extends (...args: infer All) => unknown ? All : never
expectTypeOf<Kept<(login: Login) => Rendered>>().toEqualTypeOf<[Login]>()
expectTypeOf<Kept<(login?: Login) => Rendered>>().toEqualTypeOf<[(Login | undefined)?]>()
expectTypeOf<Kept<(login: Login, context?: 1) => Rendered | null>>().toEqualTypeOf<[Login, (1 | undefined)?]>()
expectTypeOf<Kept<(login: Login, index: 1) => Rendered>>().toEqualTypeOf<[Login, 1]>()
expectTypeOf<Kept<(...logins: Login[]) => Rendered>>().toEqualTypeOf<Login[]>()
expectTypeOf<Kept<() => Rendered>>().toEqualTypeOf<[]>()
declare const Form: ExplainedFunction<(login: Login) => Rendered>
declare const Badge: ExplainedFunction<(login?: Login) => Rendered>
expectTypeOf<Parameters<typeof Form<{ user: '' }>>[0]['user']>().toEqualTypeOf<"'user' needs 'password'">()
expectTypeOf<
  NonNullable<Parameters<typeof Badge<{ user: '' }>>[0]>['user']
>().toEqualTypeOf<"'user' needs 'password'">()

// A generic result or parameter list does not defer the choice between the two.
const anyResult = <T>(run: ExplainedFunction<(login: Login) => T>): T => run({ token: '' })
const wrapResult = <T>(run: (login: Login) => T): ExplainedFunction<typeof run> => run
const fewer = (run: ExplainedFunction<(...all: Login[]) => Rendered>): typeof Form => run

// Parameters that are a union of lists stay tied together, also in a component.
type Sign = (...given: [login: Login] | [name: string, code: number]) => Rendered
const signed = (sign: Sign): ExplainedFunction<Sign> => sign
declare const sign: ExplainedFunction<Sign>
sign('ada', 1)
// @ts-expect-error a name needs a code
sign('ada')
expectTypeOf<Kept<Sign>>().toEqualTypeOf<Parameters<Sign>>()

// The whole union is inferred through an explained function.
type Taking<T> = ExplainedFunction<(given: T) => void>
declare function traced<T>(run: Taking<T>): Taking<T>
declare const enter: Taking<Login>
traced(enter)({ token: '' })
traced(enter)({ user: '', password: '' })
// @ts-expect-error a token excludes a user
traced(enter)({ token: '', user: '' })
expectTypeOf<typeof enter extends Taking<infer T> ? T : never>().toEqualTypeOf<Login>()

// Only the first parameter is explained.
declare const twoLogins: ExplainedFunction<(first: Login, second: Login) => void>
expectTypeOf<Parameters<typeof twoLogins<{ user: '' }>>[1]>().toEqualTypeOf<Login>()
