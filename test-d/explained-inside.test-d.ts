import { expectTypeOf } from 'expect-type'
import type { DeepExclusive, Explained, ExplainedFunction, OneOf, XOR } from 'ts-exclusive'
import { type At, accepts, type Fits, type Said } from './support'

type Login = { onDone?: (tries: number) => void } & XOR<{ token: string }, { user: string; password: string }>
type Options = { login?: Login; retry?: { limit: number } } & XOR<{ url: string }, { region: 1 }>

type Half = { user: '' }
type Needs = "'user' needs 'password'"

// A sentence stands under keys, in a dictionary, in a tuple and in an array.
expectTypeOf<Said<Options, { url: ''; login: Half }, ['login', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Options, { url: ''; login?: Half }, ['login', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: { b: Login } }, { a: { b: Half } }, ['a', 'b', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Record<string, Login>, { a: { token: '' }; b: Half }, ['b', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: [1, Login] }, { a: [1, Half] }, ['a', '1', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: [Login, Half] }, { a: [Half, Half] }, ['a', '0', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: Login[] }, { a: [Half] }, ['a', '0', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: Login[] }, { a: Half[] }, ['a', number, 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: readonly Login[] }, { a: readonly Half[] }, ['a', number, 'user']>>().toEqualTypeOf<Needs>()
type Filter = DeepExclusive<{ not: Tested }>
type Tested = { not: Tested } | { user: ''; password: '' }
expectTypeOf<Said<Filter, { not: { not: { not: Half } } }, ['not', 'not', 'not', 'user']>>().toEqualTypeOf<Needs>()

// The parts that fit keep their types, for the sake of callbacks and literals.
expectTypeOf<Said<Options, { url: ''; login: Half; retry: { limit: 1 } }, ['retry']>>().toEqualTypeOf<
  Options['retry']
>()
expectTypeOf<Said<Options, { url: ''; login: Half; other: 1 }, ['other']>>().toBeUnknown()
type Also = { url: ''; login: Half; retry: { limit: '' } }
expectTypeOf<Said<Options, Also, ['retry']>>().toEqualTypeOf<Options['retry']>()

// Beside valid elements, the sentence stands at the element, and those still fit.
type Mixed = Said<{ a: Login[] }, { a: (Half | { token: '' })[] }, ['a', number]>
expectTypeOf<At<Exclude<Mixed, Login>, [symbol]>>().toEqualTypeOf<Needs>()
expectTypeOf<At<Exclude<Mixed, Login>, ['user']>>().toEqualTypeOf<''>()
accepts<Fits<{ token: '' }, Mixed>>(true)
accepts<Fits<Half, Mixed>>(false)
type Wrapped = Said<{ a: { in: Login }[] }, { a: ({ in: Half } | { in: { token: '' } })[] }, ['a', number, 'in']>
expectTypeOf<At<Exclude<Wrapped, Login>, [symbol]>>().toEqualTypeOf<Needs>()

// A union with more than eight wrong members is not looked into.
type Users<Name> = { a: (Name extends unknown ? { user: Name } : never)[] }
type Eight = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h'
expectTypeOf<Explained<{ a: Login[] }, Users<Eight>>>().not.toEqualTypeOf<{ a: Login[] }>()
expectTypeOf<Explained<{ a: Login[] }, Users<Eight | 'i'>>>().toEqualTypeOf<{ a: Login[] }>()

// Nor is such an argument.
type Admins<Name> = Users<Name>['a'][number] | { token: '' }
expectTypeOf<Explained<Login, Admins<Eight>>>().not.toEqualTypeOf<Login>()
expectTypeOf<Explained<Login, Admins<Eight | 'i'>>>().toEqualTypeOf<Login>()

// A sentence stands under a computed key, and under a name beside one.
expectTypeOf<Said<Record<string, Login>, { [name: string]: Half }, [string, 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Record<number, Login>, { [at: number]: Half }, [number, 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ a: Login }, { [name: string]: 1 | Half } & { a: Half }, ['a', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Explained<Record<string, Login>, { [name: string]: { token: 1 } }>>().toEqualTypeOf<
  Record<string, Login>
>()

// The outer mistake comes first, and the inner one waits. Its key keeps its own type too, for the editor.
type Both = { url: ''; region: 1; login: { token: ''; user: '' } }
expectTypeOf<Said<Options, Both, ['url']>>().toEqualTypeOf<"'url' cannot be used with 'region'">()
expectTypeOf<Said<Options, Both, ['login']>>().toEqualTypeOf<Login | object | undefined>()
expectTypeOf<Said<Options, { login: Half; retry: { limit: 1 } }, ['retry']>>().toEqualTypeOf<Options['retry']>()
expectTypeOf<keyof Explained<{ id: 1; login: Login }, { login: Half }>>().toEqualTypeOf<'id' | 'login'>()
expectTypeOf<Said<{ id: 1; login: Login }, { login: Half }, ['login']>>().toEqualTypeOf<Login | object | undefined>()

// A tag decides what lies below. A value that fits another branch is the tag's matter.
type Store = XOR<{ is: 1; at: OneOf<{ path: 1; fd: 1 }> }, { is: 2; at: OneOf<{ url: 1; host: 1 }> }>
type Twice = { url: 1; host: 1 }
expectTypeOf<Said<Store, { is: 2; at: Twice }, ['at', 'url']>>().toEqualTypeOf<"'url' cannot be used with 'host'">()
expectTypeOf<Said<Store, { is: 2; at: { fd: 1 } }, ['at']>>().toEqualTypeOf<"this 'at' cannot be used with this 'is'">()
type Keyed = XOR<{ on: () => void; at: OneOf<{ a: 1; b: 1 }> }, { at: OneOf<{ c: 1; d: 1 }> }>
type OneNeeded<A extends string, B extends string> =
  `one of '${A}' or '${B}' is needed` | `one of '${B}' or '${A}' is needed`
expectTypeOf<Said<Keyed, { on: unknown; at: {} }, ['at', symbol]>>().toExtend<OneNeeded<'a', 'b'>>()
expectTypeOf<Said<Keyed, { at: {} }, ['at', symbol]>>().toExtend<OneNeeded<'c', 'd'>>()
type Several = XOR<{ many?: false; value: { id: 1 } }, { many: true; value: { id: 1 }[] }>
expectTypeOf<Said<Several, { value: { id: 2 }[] }, ['value']>>().toEqualTypeOf<"this 'value' needs 'many'">()

// A wrong value, a misspelt key, and a key that one plain object lacks keep the compiler's words.
expectTypeOf<Explained<Options, { url: ''; login: { token: 1 } }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: ''; login: { tokn: '' } }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: ''; retry: {} }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: 1; login: Half }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: ''; login: Half[] }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: ''; login: Date }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: { at: 1 }; region: 1 }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: ''; region: 1; login: 1 }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Options, { url: ''; login: () => void }>>().toEqualTypeOf<Options>()
expectTypeOf<Explained<Login, () => void>>().toEqualTypeOf<Login>()
type Listed = { all: readonly Login[] }
expectTypeOf<Explained<Listed, { all: readonly { token: 1 }[] }>>().toEqualTypeOf<Listed>()
type Named = { all: ({ id: 1 } & Login)[] }
expectTypeOf<Explained<Named, { all: ({ token: '' } | { id: 1; user: ''; password: '' })[] }>>().toEqualTypeOf<Named>()
type Shapes = { all: ({ is: 1; size: number } | { is: 2; side: number })[] }
expectTypeOf<Explained<Shapes, { all: { is: 1; size: '' }[] }>>().toEqualTypeOf<Shapes>()
expectTypeOf<Explained<Shapes, { all: ({ is: 1; size: 1 } | { size: 1; side: '' })[] }>>().toEqualTypeOf<Shapes>()
type Sized = { all: { is: 1; size: number }[] }
expectTypeOf<Explained<Sized, { all: ({ is: 1; size: 1 } | { is: 1 })[] }>>().toEqualTypeOf<Sized>()

// A callback that is not yet inferred hides no mistake beside it, and makes none.
declare function take<Union>(): <Given extends object>(value: Explained<Union, Given>) => Given
const inferred = take<Options>()({ url: '', login: { token: '', onDone: (tries) => tries.toFixed() } })
expectTypeOf(inferred.login.token).toBeString()
type Pending = { user: ''; onDone: unknown }
expectTypeOf<Said<Options, { url: ''; login: Pending }, ['login', 'user']>>().toEqualTypeOf<Needs>()
type Waiting = { login: { token: ''; onDone: unknown } }
expectTypeOf<Said<Options, Waiting, ['login']>>().toEqualTypeOf<Options['login']>()
type Hooked = XOR<{ is: 1; at: { id: 1; on?: (id: 1) => void } }, { is: 2; at: { id: 1 } }> & { pair: [1, 2] }
take<Hooked>()({ is: 1, pair: [1, 2], at: { id: 1, on: (id) => id.toFixed() } })
// @ts-expect-error the pair is still checked
take<Hooked>()({ is: 1, pair: [1, 1], at: { id: 1, on: (id) => id.toFixed() } })
expectTypeOf<Explained<Hooked, { is: 1; pair: [1, 2]; at: { id: 1; on: unknown } }>>().toEqualTypeOf<Hooked>()
type Paired = XOR<{ is: 1; at: [{ id: 1; on?: (id: 1) => void }] }, { is: 2; at: [{ id: 1 }] }>
expectTypeOf<Explained<Paired, { is: 1; at: [{ id: 1; on: unknown }] }>>().toEqualTypeOf<Paired>()
type Mixing = ({ a: 1; on?: (id: 1) => void } | { b: 1; c: 1 }) & { pair: [1, 2] }
expectTypeOf<Explained<Mixing, { a: 1; b: 1; on: unknown; pair: [1, 2] }>>().toEqualTypeOf<Mixing>()
type Json = string | Json[]
type Logged = Login & { data: Json }
expectTypeOf<Explained<Logged, { token: ''; data: Json; onDone: unknown }>>().toEqualTypeOf<Logged>()

// An array literal is inferred as for the plain function. As a tuple, this one would be a union of 2 ** 17.
declare const run: ExplainedFunction<(options: { all: Login[] }) => void>
declare const some: { token: '' }[] | { user: ''; password: '' }[]
// biome-ignore format: one line
run({ all: [...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some, ...some] })

// A part that holds both a generic value and an unannotated callback is left to the compiler.
type Field = XOR<{ label: string; onChange?: (count: number) => void }, { hidden: true }>
declare function form<Given extends object>(fields: Explained<Record<string, Field>, Given>): void
function fill<Name extends string>(name: Name) {
  form({ first: { label: name, onChange: (count) => count.toFixed() } })
  form({ [name]: { label: name, onChange: (count) => count.toFixed() } })
  // @ts-expect-error a label excludes hidden
  form({ [name]: { label: name, onChange: (count) => count.toFixed(), hidden: true } })
}

// The members of a part that fit stay beside the sentence.
expectTypeOf<
  Extract<Said<{ login: Login | 'guest' }, { login: Half | 'guest' }, ['login']>, string>
>().toEqualTypeOf<'guest'>()
