// The sentence for each kind of mistake.
import type { ValueAt } from '../shapes/properties'
import type { IsUnion } from '../shapes/unions'
import type { Grouped, Listed, Quoted } from './wording'

/** `true` for each of `Groups` that has several keys. */
type HasSeveral<Groups> = Groups extends (infer Keys)[] ? IsUnion<Keys> : never

/** `'a' is needed`, `one of 'a' or 'b' is needed`, or with a group, `one of these is needed: 'a', or 'b' with 'c'` */
type OneNeeded<Groups, Words = Groups extends (infer Keys)[] ? Grouped<Quoted<Keys>> : never> =
  IsUnion<Words> extends false
    ? `${Words & string} is needed`
    : true extends HasSeveral<Groups>
      ? `one of these is needed: ${Listed<Words, ', or ', ', or '>}`
      : `one of ${Listed<Words, ' or '>} is needed`

/** Each of `Mistakes` in words. Keys that are simply missing get none, since the compiler names them well. */
export type Sentence<Mistakes> = Mistakes extends {
  kind: infer Kind
  subject: infer Subject
  others: infer Others
}
  ? ValueAt<
      {
        conflict: `${Quoted<Subject>} cannot be used with ${Listed<Quoted<Others>, ' or '>}`
        crowd: `${Listed<Quoted<Others>, ' and '>} cannot all be used together`
        need: `${Quoted<Subject>} needs ${Listed<Quoted<Others>, ' and '>}`
        choice: OneNeeded<Others>
        blank: `${Quoted<Subject>} may be ${Listed<`${Extract<Others, undefined | null>}`, ' or '>}`
      },
      Kind
    >
  : never
