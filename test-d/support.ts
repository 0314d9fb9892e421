import type { DeepExclusive, Explained } from 'ts-exclusive'

export declare function accepts<Type>(value: Type): void

/** The same value, as if held in a variable: no excess-property check can reject it. */
export declare function held<const Value>(value: Value): Value

/** Whether this run has `exactOptionalPropertyTypes` on. */
export type IsExact = { key: undefined } extends { key?: never } ? false : true

export type Fits<Value, Type> = [Value] extends [Type] ? true : false

export declare const token: unique symbol
export declare const secret: unique symbol

export interface Disk {
  path: string
}

export interface Web {
  url: string
  checksum?: string
}

export interface Repo {
  remote: string
  readonly branch?: string
}

export interface Variable {
  name: string
  value?: string
  file?: string
}

export type SourceByHand =
  | { path: string; url?: never; checksum?: never; remote?: never; branch?: never }
  | { url: string; checksum?: string; path?: never; remote?: never; branch?: never }
  | { remote: string; readonly branch?: string; path?: never; url?: never; checksum?: never }

export type Message =
  { readonly id: string; text: string; file?: never } | { readonly id: string; file: Date; text?: never }

export enum Size {
  Small = 'small',
  Large = 'large',
}

/** What `Type` becomes below the top of a `DeepExclusive`. */
export type Below<Type, Rules extends object = never> = DeepExclusive<{ at: Type }, never, Rules>['at']

/** What `Type` has at the end of a path of keys. */
export type At<Type, Path> = Path extends [infer Key, ...infer Rest]
  ? At<Type extends unknown ? Type[Key & keyof Type] : never, Rest>
  : Type

/** What an explained parameter has there. */
export type Said<Union, Given, Path> = At<Explained<Union, Given>, Path>

/** Whether there is a `Sentence`, and it matches `Pattern`. */
export type Is<Sentence, Pattern> = [Sentence] extends [never] ? false : [Sentence] extends [Pattern] ? true : false
