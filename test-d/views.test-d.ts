import { expectTypeOf } from 'expect-type'
import type { DistributedOmit, DistributedPick, Loose, OneOf, XOR } from 'ts-exclusive'
import { accepts, type Disk, type Message, type Repo, type Size, type Web } from './support'

// Loose: one object type with every key.
expectTypeOf<Loose<Message>>().toEqualTypeOf<{ readonly id: string; text?: string; file?: Date }>()
expectTypeOf<Loose<Disk | Repo>>().toEqualTypeOf<{ path?: string; remote?: string; readonly branch?: string }>()
expectTypeOf<Loose<{ k: 1 } | { k: 2 }>>().toEqualTypeOf<{ k: 1 | 2 }>()
expectTypeOf<Loose<OneOf<{ a: 1; b: 2 }, null>>>().toEqualTypeOf<{ a?: 1 | null; b?: 2 | null }>()
expectTypeOf<Loose<{ length: 1 } | string | Date>>().toEqualTypeOf<{ length: 1 } | string | Date>()
expectTypeOf<Loose<{ id: 1; [key: string]: unknown }>>().toEqualTypeOf<{ id: 1; [key: string]: unknown }>()
expectTypeOf<keyof Loose<XOR<{ a: 1 }, { b: 1 }> & Record<string, unknown>>>().toEqualTypeOf<string>()
expectTypeOf<Loose<never>>().toBeNever()
{
  interface Form extends Loose<Message> {
    dirty: boolean
  }
  accepts<Form>({ id: '', dirty: true })
  // @ts-expect-error every branch requires an id
  accepts<Form>({ dirty: true })
  const widen = (message: Message): Loose<Message> => message
}
type Tree = XOR<Loose<{ left: Tree } | { right: Tree }>, { leaf: 1 }>
accepts<Tree>({ left: { leaf: 1 }, right: {} })

// Omit and Pick, branch by branch.
type Content = { text: string; file?: never } | { file: Date; text?: never }
expectTypeOf<DistributedOmit<Message, 'id'>>().toEqualTypeOf<Content>()
expectTypeOf<DistributedPick<Message, 'text' | 'file'>>().toEqualTypeOf<Content>()
expectTypeOf<DistributedOmit<Disk | Repo | Date, 'remote'>>().toEqualTypeOf<
  Disk | { readonly branch?: string } | Date
>()
expectTypeOf<DistributedPick<Disk | Repo | Date, 'path' | 'branch'>>().toEqualTypeOf<
  Disk | { readonly branch?: string } | Date
>()
expectTypeOf<DistributedOmit<{ length: 1; a: 1 } | 1[], 'length'>>().toEqualTypeOf<{ a: 1 } | 1[]>()
expectTypeOf<DistributedOmit<{ a: 1; b: 1; [key: string]: 1 }, 'a'>>().toEqualTypeOf<{ b: 1; [key: string]: 1 }>()
expectTypeOf<DistributedPick<{ a: 1; b: 1; [key: string]: 1 }, 'a' | 'z'>>().toEqualTypeOf<{ a: 1; z?: 1 }>()
expectTypeOf<DistributedOmit<{ small: 1; id: 1 }, Size.Small>>().toEqualTypeOf<{ id: 1 }>()
expectTypeOf<DistributedPick<{ small: 1; id: 1 }, Size.Small>>().toEqualTypeOf<{ small: 1 }>()
{
  type Unsaved<T extends { id: string }> = DistributedOmit<T, 'id'>
  expectTypeOf<Unsaved<Message>>().toEqualTypeOf<Content>()
}

// Bad input.
type Fine = [DistributedOmit<Disk | Web, 'url'>, DistributedPick<Disk | Web, 'url'>]
type Misspelt = [
  // @ts-expect-error no branch has this key
  DistributedOmit<Disk | Web, 'uri'>,
  // @ts-expect-error no branch has this key
  DistributedPick<Disk | Web, 'uri'>,
]

// A member with no keys has nothing to omit, and stays as it is.
expectTypeOf<DistributedOmit<object | { a: 1; b: 1 }, 'a'>>().toEqualTypeOf<object | { b: 1 }>()

// A number passes through, though `any` does not.
expectTypeOf<DistributedOmit<Web | number, 'checksum'>>().toEqualTypeOf<{ url: string } | number>()
