// Whether a function can be put together again from one signature and its properties.

/** The properties of `Fn`, such as a component's `displayName`. */
// Passed as a callback, a lone generic signature takes its types from the callee, which then cannot infer its own from
// it. In an intersection it is read as an ordinary signature. An empty `{}` would drop out of a dependent's declarations.
export type Statics<Fn> = keyof Fn extends never ? object : { [Key in keyof Fn]: Fn[Key] }

/** Whether `Signature` is the only call signature of `Fn`: false if `Fn` is overloaded, generic or a type guard. */
// An intersection drops a signature that it already has, so only then does the marker come last but one.
type IsOnlySignature<Fn, Signature> = (() => { marker: true }) & Fn & Signature extends {
  (...args: never): infer LastButOne
  (...args: never): unknown
}
  ? [keyof LastButOne, 'marker'] extends ['marker', keyof LastButOne]
    ? true
    : false
  : false

/** Whether `Fn` is nothing more than `Signature` and its `Statics`. */
export type IsRebuiltBy<Fn, Signature> = Signature & Statics<Fn> extends Fn ? IsOnlySignature<Fn, Signature> : false
