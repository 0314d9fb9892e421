// A sentence is about the members, the keys and the elements that the caller can have meant.
import { expectTypeOf } from 'expect-type'
import type { Explained, RequireAllOrNone, XOR } from 'ts-exclusive'
import { accepts, type Fits, type Is, type Said } from './support'

type Login = XOR<{ token: string }, { user: string; password: string }>
type Half = { user: '' }
type Needs = "'user' needs 'password'"
type Mix = { token: ''; user: ''; password: '' }
type Conflict = "'user' cannot be used with 'token'"

// A member that lacks one of the argument's keys is left out. A key that no member has does not count.
interface Lazy {
  resolve(): unknown
}
expectTypeOf<Said<Login | Lazy, Half, ['user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Login | Lazy, Half & { key: 1 }, ['user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ at: Login | Lazy }, { at: Mix }, ['at', 'user']>>().toEqualTypeOf<Conflict>()
expectTypeOf<Said<{ at: Login } | Lazy, { at: Half }, ['at', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<({ is: 1 } & Login) | { is: 2 }, { is: 1 } & Mix, ['user']>>().toEqualTypeOf<Conflict>()

// Nothing is said of a value that fits a member that is left out.
accepts<Fits<Mix, Explained<Login | { user: string }, Mix | { password: '' }>>>(true)
accepts<Fits<Mix, Explained<Login | Lazy, Mix | { password: '' }>>>(false)

// A member that the argument may fit stays, though it lacks a key. It needs a key in common, as the compiler says.
type Hooks = { hooks?: { on?: (id: 1) => void } }
type Open = Hooks | (Hooks & Login)
expectTypeOf<Explained<Open, Half & { hooks: unknown }>>().toEqualTypeOf<Open>()
type Flagged = Hooks | (Hooks & XOR<{ a?: 1 }, { b?: 1 }>)
expectTypeOf<Explained<Flagged, { a: 1; b: 1; hooks: unknown }>>().toEqualTypeOf<Flagged>()
expectTypeOf<Said<Open, Half, ['user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Login | { user: 1 }, { user: ''; token: '' }, ['user']>>().toEqualTypeOf<Conflict>()

// The compiler's padding is none of the argument's keys. An `undefined` that the caller wrote is one.
type Guest = { guest: true }
expectTypeOf<Said<Login | Guest, Half & { guest?: undefined }, ['user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Login, Half & { other?: undefined }, ['user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Explained<Login, Half & { other: undefined }>>().toEqualTypeOf<Login>()
expectTypeOf<Explained<Login, Half & { other?: 1 }>>().toEqualTypeOf<Login>()

// If one member is left, the compiler names its missing keys. If none is, all of them count.
expectTypeOf<Explained<{ a: 1; b: 1 } | Lazy, { a: 1 }>>().toEqualTypeOf<{ a: 1; b: 1 } | Lazy>()
type Pairs = { a: 1; b: 1 } | { c: 1; d: 1 }
expectTypeOf<Said<Pairs, { a: 1; c: 1 }, [symbol]>>().toExtend<`one of ${"'b' or 'd'" | "'d' or 'b'"} is needed`>()
expectTypeOf<Said<Pairs, { a: 1; c: 1 }, [symbol]>>().not.toBeNever()

// A key counts however it is spelt.
enum Method {
  Get = 'get',
  Post = 'post',
}
enum Code {
  Ok = 200,
}
expectTypeOf<Said<Record<string, Login>, { 200: Half }, ['200', 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Record<number, Login>, { '200': Half }, [200, 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<Record<Code, Login>, { '200': Half }, [Code.Ok, 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ [Method.Get]?: Login }, { get: Half }, [Method.Get, 'user']>>().toEqualTypeOf<Needs>()
expectTypeOf<Said<{ get: Login }, Record<Method.Get, Half>, ['get', 'user']>>().toEqualTypeOf<Needs>()
type Methods = RequireAllOrNone<{ get: 1; post: 1 }>
expectTypeOf<Said<Methods, Record<Method.Get, 1>, ['get']>>().toEqualTypeOf<"'get' needs 'post'">()
// A misspelt key beside one that is spelt another way is still seen.
expectTypeOf<Explained<Methods, Record<Method.Get | 'pots', 1>>>().toEqualTypeOf<Methods>()

// The rest of a tuple is held against the rest alone, and so is an element after it.
type First = { first: 1 }
type Advice<Tuple, Given, Index> = Said<Tuple, Given, [Index, symbol]>
type Either = `one of ${"'x' or 'y'" | "'y' or 'x'"} is needed`
type Point = XOR<{ x: 1 }, { y: 1 }>
type IsEither<Sentence> = Is<Sentence, Either>
expectTypeOf<IsEither<Advice<[First, ...Point[]], [First, { x: 1 }, {}], '2'>>>().toEqualTypeOf<true>()
expectTypeOf<IsEither<Advice<[...Point[], First], [{}, First], '0'>>>().toEqualTypeOf<true>()
expectTypeOf<IsEither<Advice<[First, ...First[], Point], [First, First, {}], '2'>>>().toEqualTypeOf<true>()
expectTypeOf<Explained<{ all: [Point] }, { all: [{ x: 1 }, {}] }>>().toEqualTypeOf<{ all: [Point] }>()

// There is no choice of one.
type Sized = XOR<{ src: 1; width: 1; height: 1 }, { src: 2; width?: 1 }, { src: 1; fill: 1 }>
expectTypeOf<Said<Sized, { src: 1; width: 1 }, [symbol]>>().toEqualTypeOf<"'height' is needed">()
