// These also run without `strictNullChecks`, where `unknown` fits any all-optional object and `null` fits everything.
import type {
  DeepExclusive,
  DiscriminatedUnion,
  DistributedOmit,
  DistributedPick,
  Either,
  Exclusive,
  ExplainedFunction,
  Loose,
  MergedUnion,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOneOrNone,
  RequireOnlyOne,
  RequireWith,
  Variant,
  XOR,
} from 'ts-exclusive'
import { accepts, held } from './support'

type Contact = { email?: string; phone?: string }
type Email = Pick<Contact, 'email'>
type Phone = Pick<Contact, 'phone'>
const email = held({ email: '' })
const both = held({ email: '', phone: '' })

// A rule on an all-optional object.
accepts<RequireOnlyOne<Contact>>(email)
// @ts-expect-error both are set
accepts<RequireOnlyOne<Contact>>(both)
accepts<RequireAtLeastOne<Contact>>(email)
// @ts-expect-error none is set
accepts<RequireAtLeastOne<Contact>>({})
accepts<RequireOneOrNone<Contact>>(email)
// @ts-expect-error both are set
accepts<RequireOneOrNone<Contact>>(both)
accepts<RequireAllOrNone<Contact>>(both)
// @ts-expect-error half
accepts<RequireAllOrNone<Contact>>(email)
accepts<RequireWith<Contact, 'email', 'phone'>>(both)
// @ts-expect-error an email needs a phone
accepts<RequireWith<Contact, 'email', 'phone'>>(email)
accepts<OneOf<Contact, false>>({ email: '', phone: false })
// @ts-expect-error both are set
accepts<OneOf<Contact, false>>({ email: '', phone: '' })

// All-optional and empty members.
accepts<XOR<Email, Phone, {}>>(email)
// @ts-expect-error no member has both
accepts<XOR<Email, Phone, {}>>(both)
accepts<Exclusive<Email | Phone>>(email)
// @ts-expect-error no member has both
accepts<Exclusive<Email | Phone>>(both)
accepts<OneOf<[Email, Phone]>>(email)
// @ts-expect-error no member has both
accepts<OneOf<[Email, Phone]>>(both)
accepts<Either<Email, Phone>>(email)
// @ts-expect-error no side has both
accepts<Either<Email, Phone>>(both)
accepts<DiscriminatedUnion<'by', { mail: Email; none: {} }>>(held({ by: 'none' }))
// @ts-expect-error an empty variant has no email
accepts<DiscriminatedUnion<'by', { mail: Email; none: {} }>>(held({ by: 'none', email: '' }))

// Views of them.
accepts<keyof MergedUnion<Email, Phone>>('phone')
accepts<keyof Loose<Email | Phone>>('phone')
accepts<keyof DistributedOmit<Contact, 'email'>>('phone')
// @ts-expect-error the key was omitted
accepts<keyof DistributedOmit<Contact, 'email'>>('email')
accepts<keyof DistributedPick<Contact, 'email'>>('email')
// @ts-expect-error the key was not picked
accepts<keyof DistributedPick<Contact, 'email'>>('phone')
accepts<Variant<Email | Phone, 'email'>>(email)
// @ts-expect-error the key is not set
accepts<Variant<Email | Phone, 'email'>>({})
accepts<Variant<XOR<{ kind: 'text'; text: 1 }, { kind: 'file'; size: 1 }>, 'text'>['kind']>('text')
// @ts-expect-error a file has no text
accepts<Variant<XOR<{ kind: 'text'; text: 1 }, { kind: 'file'; size: 1 }>, 'text'>['kind']>('file')

// `null` and `undefined` do not end XOR's list.
accepts<XOR<1, 2, 3, 4, null, 6>>(6)
accepts<XOR<1, 2, 3, 4, 5, 6, 7, 8, undefined, 10>>(10)

// The compiler pads each object of a ternary with the other's keys, which are then `any`.
declare const reach: ExplainedFunction<(contact: XOR<{ email: string }, { phone: string }>) => void>
declare const byMail: boolean
reach(byMail ? { email: '' } : { phone: '' })
// @ts-expect-error both are set
reach(byMail ? { email: '', phone: '' } : { phone: '' })

// A pair for a generic dictionary leaves the other keys readable.
type Env<T> = Record<string, T>
const nameOf = <T>(job: DeepExclusive<{ name: string; env: Env<T> }, never, [Env<T>, Env<T>]>): string => job.name
