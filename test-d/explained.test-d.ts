import { expectTypeOf } from 'expect-type'
import type { DiscriminatedUnion, Either, Explained, OneOf, RequireAtLeastOne, RequireOnlyOne, XOR } from 'ts-exclusive'
import { accepts, type Is } from './support'

declare const token: unique symbol
type Login = { onDone?: (tries: number) => void } & XOR<{ token: string }, { user: string; password: string }>
declare function connect<Given extends object>(login: Explained<Login, Given>): void

// It takes what the union takes.
declare const saved: Login, anything: any
connect(saved)
connect(anything)
connect({ token: '', onDone: (tries) => tries.toFixed() })
// @ts-expect-error a key that no branch has
connect({ token: '', tokn: '' })
// @ts-expect-error one member of the variable's type lacks a password
connect(saved as Login | { user: string })

// `Given` is the argument's own type.
declare class Session {
  private open: true
  token: string
}
declare function given<Given extends object>(login: Explained<Login, Given>): Given
accepts<Session>(given(new Session()))
expectTypeOf(given({ token: '', onDone: (_tries) => {} })).toHaveProperty('token')

// The body reads and narrows it as the union, and generic code can pass it on.
function body<Given extends object>(login: Explained<Login, Given>): [Login, string] {
  connect(login)
  return [login, login.user !== undefined ? login.password : login.token]
}
const forward = <T extends Login>(login: T) => connect(login)
// @ts-expect-error it lacks a password
const forwardPart = <T extends { user: string }>(login: T) => connect(login)

// The function's own type parameter is still inferred.
declare function first<T, Given extends object>(from: Explained<OneOf<{ value: T; values: T[] }>, Given>): T
expectTypeOf(first({ values: [1] })).toEqualTypeOf<number>()
declare function fixed<T>(from: Explained<XOR<T, { none: true }>, object>): T
expectTypeOf(fixed({ id: 1 })).toHaveProperty('id')

// With a default for `Given`, a caller may write the other type argument, and a constructor may be explained.
type From<T> = OneOf<{ value: T; values: T[] }>
declare function head<T, Given extends object = object>(from: Explained<From<T>, Given>): T
head<number>({ values: [1] })
// @ts-expect-error a value excludes values
head<number>({ value: 1, values: [1] })
const relay = <F extends From<number>>(from: F) => head<number, F>(from)
const wrap = <Given extends object>(from: Explained<From<number>, Given>) => head<number>(from)
declare class Client<Given extends object = object> {
  constructor(login: Explained<Login, Given>)
}
new Client({ token: '' })
// @ts-expect-error a user needs a password
new Client({ user: '' })

// A value of a generic type is checked as by the plain union.
const named = <Name extends string>(user: Name) => connect({ user, password: '' })
// @ts-expect-error a user needs a password
const nameless = <Name extends string>(user: Name) => connect({ user })
// @ts-expect-error the name may be no string
const unbounded = <Name>(user: Name) => connect({ user, password: '' })

// Such an argument gets the union itself, and no generic type that stands for it.
const settled = <T>() => expectTypeOf<Explained<Login, { user: T }>>().toEqualTypeOf<Login>()

// While the union is generic, the parameter can be passed on.
declare function send<Value, Given extends object>(value: Explained<Value, Given>): Value
const passed = <T extends Login>(login: Explained<T, object>): T => send(login)
declare function update<Row extends object, Given extends object>(
  row: Row,
  patch: Explained<RequireAtLeastOne<Row>, Given>,
): Row
const ruled = <Row extends object>(row: Row, patch: RequireAtLeastOne<Row>): Row => update(row, patch)
declare function either<Row extends object, Given extends object>(value: Explained<Either<Row, Error>, Given>): Row
const inferredRow = <Row extends object>(value: Explained<Either<Row, Error>, any>): Row => either(value)

// A call inside the argument infers its result from the union.
declare function stored<Value>(name: string): Value
connect(stored('login'))
// @ts-expect-error it is told to give a number
connect(stored<number>('login'))

// With nothing to say, it is the union.
expectTypeOf<Explained<Login, { token: 1 }>>().toEqualTypeOf<Login>()
expectTypeOf<Explained<Login, object>>().toEqualTypeOf<Login>()
expectTypeOf<Explained<Login, any>>().toEqualTypeOf<Login>()
expectTypeOf<Explained<[Login, 1] | Login[], any>>().toEqualTypeOf<[Login, 1] | Login[]>()
expectTypeOf<Explained<Login, Date>>().toEqualTypeOf<Login>()
expectTypeOf<Explained<Login, { token: string; onDone: unknown }>>().toEqualTypeOf<Login>()
expectTypeOf<Explained<XOR<{ a: 1 | undefined; b: 1 }, { c: 1 }>, { a: undefined; b: unknown }>>().toEqualTypeOf<
  XOR<{ a: 1 | undefined; b: 1 }, { c: 1 }>
>()

// The sentences. The order of a list is the compiler's, so those with several keys are matched by pattern.
type Said<Union, Given, Key> = Explained<Union, Given>[Key & keyof Explained<Union, Given>]
type Missing<Union, Given> = Said<Union, Given, symbol>
type Flags = OneOf<Record<'a' | 'b' | 'c', boolean>, false>
type Load = DiscriminatedUnion<'is', { idle: {}; busy: { progress: 1 } }>

accepts<Said<Login, { token: ''; user: '' }, 'user'>>("'user' cannot be used with 'token'")
// @ts-expect-error each key has a sentence of its own
accepts<Said<Login, { token: ''; user: '' }, 'token'>>("'user' cannot be used with 'token'")
expectTypeOf<Said<Flags, { a: true; b: boolean; c: false }, 'a'>>().toEqualTypeOf<"'a' cannot be used with 'b'">()
expectTypeOf<Said<Flags, { a: true; b: true; c: false }, 'c'>>().toEqualTypeOf<boolean | undefined>()
expectTypeOf<Said<Login, { user: ''; password: undefined }, 'user'>>().toEqualTypeOf<"'user' needs 'password'">()
expectTypeOf<Said<Login, { user: ''; onDone: unknown }, 'user'>>().toEqualTypeOf<"'user' needs 'password'">()
expectTypeOf<
  Said<Load, { is: 'idle'; progress: 1 }, 'progress'>
>().toEqualTypeOf<"'progress' cannot be used with this 'is'">()
expectTypeOf<Said<Load, { is: 'busy' }, 'is'>>().toEqualTypeOf<"this 'is' needs 'progress'">()
expectTypeOf<Said<OneOf<{ a: any; b: 1 }>, { a: 1; b: 1 }, 'a'>>().toEqualTypeOf<"'a' cannot be used with 'b'">()
expectTypeOf<keyof Explained<Load, {}>>().toEqualTypeOf<'is'>()
expectTypeOf<
  Said<OneOf<{ a: 1; [token]: 1 }>, { a: 1; [token]: 1 }, 'a'>
>().toEqualTypeOf<"'a' cannot be used with a symbol key">()
expectTypeOf<
  Said<XOR<{ ok: false; a: 1 }, { ok: true }>, { ok: true; a: 1 }, 'a'>
>().toEqualTypeOf<"'a' cannot be used with this 'ok'">()

type Key = `'${string}'`
type Nine = Record<1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9, 1>
type TwoOfThree = { a?: 1; b?: 1; c?: never } | { a?: 1; b?: never; c?: 1 } | { a?: never; b?: 1; c?: 1 }
accepts<Is<Missing<Flags, { a: false }>, `one of ${Key}, ${Key} or ${Key} is needed`>>(true)
accepts<Is<Missing<RequireAtLeastOne<Omit<Nine, 9>>, {}>, `one of ${Key} or ${Key} is needed`>>(true)
accepts<Is<Missing<RequireAtLeastOne<Nine>, {}>, `one of ${Key} or others is needed`>>(true)
accepts<Is<Missing<TwoOfThree, { a: 1; b: 1; c: 1 }>, `${Key}, ${Key} and ${Key} cannot all be used together`>>(true)

// A group is said as a group, and one that holds another is left out.
type Pair = `${Key} with ${Key}`
type Groups<Words extends string> = `one of these is needed: ${`'token', or ${Words}` | `${Words}, or 'token'`}`
accepts<Is<Missing<Login, {}>, Groups<Pair>>>(true)
accepts<Is<Missing<XOR<{ token: 1 }, { a: 1; b: 1; c: 1 }>, {}>, Groups<`${Pair} and ${Key}`>>>(true)
type Superset = XOR<{ a: 1 }, { a: 1; b: 1 }, { c: 1 }>
accepts<Is<Missing<Superset, {}>, `one of ${"'a' or 'c'" | "'c' or 'a'"} is needed`>>(true)

// A key that no branch has may be the missing one, misspelt. Those that JSX allows everywhere are not.
expectTypeOf<Explained<Login, { user: ''; pasword: '' }>>().toEqualTypeOf<Login>()
expectTypeOf<Said<Login, { user: ''; key: 1; 'data-id': 1 }, 'user'>>().toEqualTypeOf<"'user' needs 'password'">()
accepts<Is<Missing<Login, { token: ''; user: ''; other: 1 }>, `${Key} cannot be used with ${Key}`>>(true)
accepts<Is<Missing<TwoOfThree, { a: 1; b: 1; c: 1; other: 1 }>, `${Key} cannot all be used together`>>(true)
expectTypeOf<Said<Login, { token: ''; user: ''; other: 1 }, 'password'>>().toBeUnknown()
accepts<'password' extends keyof Explained<Login, { token: ''; user: ''; other: 1 }> ? true : false>(true)

// No sentence stands at `children`.
type Labelled = XOR<{ label: 1 }, { children: 1; tone: 1 }>
expectTypeOf<Said<Labelled, { label: 1; children: 1 }, 'children'>>().toEqualTypeOf<1 | undefined>()
expectTypeOf<Missing<Labelled, { children: 1 }>>().toEqualTypeOf<"'children' needs 'tone'">()

// No advice leads to a branch that takes no value, here the one with `is: 1` and a `b`.
type Ruled = RequireOnlyOne<XOR<{ is: 1; a?: 1 }, { is: 2; a?: 1; b?: 1 }>, 'a' | 'b'>
expectTypeOf<Said<Ruled, { is: 1 }, 'is'>>().toEqualTypeOf<"this 'is' needs 'a'">()

// A chosen key that may be blank. Where no branch allows the blank, the compiler says so well enough.
type Maybe = string | undefined
expectTypeOf<Said<Login, { token: Maybe }, 'token'>>().toEqualTypeOf<"'token' may be undefined">()
expectTypeOf<Said<Login, { token?: Maybe }, 'token'>>().toEqualTypeOf<"'token' may be undefined">()
expectTypeOf<Said<Login, { user: ''; password: Maybe }, 'password'>>().toEqualTypeOf<"'password' may be undefined">()
expectTypeOf<Said<Login, { user: Maybe }, 'user'>>().toEqualTypeOf<"'user' needs 'password'">()
expectTypeOf<Explained<Login, { token: string | null }>>().toEqualTypeOf<Login>()
// One branch has no doubt of `a`, so the mistake is elsewhere.
type Some = RequireAtLeastOne<{ a: string; b: 1 }, 'a' | 'b', undefined>
expectTypeOf<Explained<Some, { a: Maybe; b: 1 | 2 }>>().toEqualTypeOf<Some>()

// Two values that belong to different branches.
type Select = XOR<{ multiple?: false; value: string }, { multiple: true; value: string[] }>
type Typed = XOR<{ is: 'text'; value: string }, { is: 'count'; value: number }>
expectTypeOf<
  Said<Select, { multiple: true; value: '' }, 'multiple'>
>().toEqualTypeOf<"this 'multiple' cannot be used with this 'value'">()
expectTypeOf<Said<Select, { value: [''] }, 'value'>>().toEqualTypeOf<"this 'value' needs 'multiple'">()
expectTypeOf<
  Said<Typed, { is: 'text'; value: 1 }, 'is'>
>().toEqualTypeOf<"this 'is' cannot be used with this 'value'">()
expectTypeOf<Explained<Typed, { is: 'text'; value: true }>>().toEqualTypeOf<Typed>()

// A value of the type `unknown` may be set, though it may also be the padding.
expectTypeOf<
  Said<OneOf<{ a: 1; b: 1 }, null>, { a: unknown; b: 1 }, 'a'>
>().toEqualTypeOf<"'a' cannot be used with 'b'">()

// Keys that some branch allows at once are no crowd, though none takes these values.
type Trio = { a: 1; b: 1; c?: never } | { a: 1; b: 2; c: 1 } | { a: 2; b: 1; c: 1 }
expectTypeOf<Explained<Trio, { a: 1; b: 1; c: 1 }>>().toEqualTypeOf<Trio>()
