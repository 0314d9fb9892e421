// Taking one set of keys from another.

/** `AsNumber<'1'>` is `1`. A string that no number prints as, such as `'1.0'`, gives `never`. */
type AsNumber<Key> = Key extends `${infer Value extends number}` ? (`${Value}` extends Key ? Value : never) : never

/** Each way to write a key: `Spellings<1>` is `1 | '1'`, and an enum member gains its value. */
// `Exclude<Keys, Spellings<Removed>>` is the definition of subtraction, and `KeysMinus` its shortcut.
export type Spellings<Keys> = Keys | `${Keys & (string | number)}` | AsNumber<Keys & `${number}`>

/** Whether this compiler's inference still drops what two unions share. Each known result that needs it asks. */
// The answer has no type parameter in it, so the compiler settles such a question once, where it is written.
export type InferenceSubtracts = 'a' | 'b' extends 'a' | infer Rest
  ? [Rest, 'b'] extends ['b', Rest]
    ? true
    : false
  : false

/** `Exclude`, for keys that are written the same way on both sides: `KeysMinus<'a' | 'b', 'a'>` is `'b'`. */
// `Exclude` pays for each key. Inference drops the members that two unions share in one step, and infers the rest.
// If nothing were left it would infer all of `Keys`, so `true` is added to be left over, and dropped afterwards.
export type KeysMinus<Keys, Removed> = InferenceSubtracts extends true
  ? Keys | true extends Removed | infer Rest
    ? Rest & PropertyKey
    : never
  : Exclude<Keys, Removed>
