// The limits of React props, each with its way round.
import type { ComponentType, ReactNode } from 'react'
import type { RequireAtLeastOne, RequireOnlyOne, XOR } from 'ts-exclusive'

// A rule or a `DiscriminatedUnion` on `T` can be spread into a component that takes the same type. If the props have
// more, the compiler can reject the spread, as for any generic type whose constraint is a union. Give the element a `key`.
type Page = { limit?: number; cursor?: string }
type Paged<T extends Page> = RequireOnlyOne<T, 'limit' | 'cursor'>
type List<T extends Page> = ComponentType<Paged<T> & { title: string }>

const same = <T extends Page>(Inner: ComponentType<Paged<T>>, page: Paged<T>) => <Inner {...page} />
// @ts-expect-error it is not assignable to IntrinsicAttributes
const titled = <T extends Page>(Inner: List<T>, page: Paged<T>) => <Inner {...page} title="All" />
const keyed = <T extends Page>(Inner: List<T>, page: Paged<T>) => <Inner key="all" {...page} title="All" />

// A `ReactNode` may be `undefined`, so a key rule does not count it as set. Give it a branch of its own.
type Texts = { html: string; text: string }
// @ts-expect-error the node may be undefined
const ruled = (node: ReactNode): RequireAtLeastOne<{ node: ReactNode } & Texts> => ({ node })
const apart = (node: ReactNode): XOR<{ node: ReactNode } & Partial<Texts>, RequireAtLeastOne<Texts>> => ({ node })
