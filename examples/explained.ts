// The same mistakes, first with the plain union and then with `Explained`.
import type { Explained, XOR } from 'ts-exclusive'

type Login = XOR<{ token: string }, { user: string; password: string }, { guest: true }>
declare function plain(login: Login): void
declare function explained<Given extends object>(login: Explained<Login, Given>): void

const fine = explained({ user: 'ada', password: 'secret' })
// @ts-expect-error a token excludes a guest
const mixedPlain = plain({ token: 't', guest: true })
// @ts-expect-error a token excludes a guest
const mixedExplained = explained({ token: 't', guest: true })
// @ts-expect-error a user needs a password
const halfPlain = plain({ user: 'ada' })
// @ts-expect-error a user needs a password
const halfExplained = explained({ user: 'ada' })

declare function client<Given extends object>(options: Explained<{ url: string; auth: Login }, Given>): void
// @ts-expect-error a user needs a password, under a key too
const nested = client({ url: '/', auth: { user: 'ada' } })
