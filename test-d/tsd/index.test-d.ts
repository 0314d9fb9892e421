import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import type { DiscriminatedUnion, Either, OneOf, RequireOnlyOne, XOR } from '../../dist/index.cjs'

// tsd checks what an expression narrows to, with a compiler of its own. Its `expectError` is an error under plain
// `tsc`, which is why this file stands apart.

declare const result: XOR<{ data: string }, { error: Error }>
expectType<string | undefined>(result.data)
if (result.error) expectType<undefined>(result.data)
else expectType<string>(result.data)

declare const lookup: OneOf<{ id: number; email: string }>
expectType<number | string>(lookup.id ?? lookup.email)

declare const load: DiscriminatedUnion<'status', { idle: {}; busy: { progress: number } }>
if (load.status === 'busy') expectType<number>(load.progress)

expectAssignable<Either<{ a: 1 }, { b: 1 }>>({ a: 1 } as const)
expectNotAssignable<Either<{ a: 1 }, { b: 1 }>>({ a: 1, b: 1 } as const)

declare function open(link: RequireOnlyOne<{ id?: number; slug?: string }>): void
open({ id: 1 })
expectError(open({ id: 1, slug: 'home' }))
