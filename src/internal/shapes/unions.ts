// Whether a type is a union.

/** A separate type for each `_Member`, though all look alike. */
type Mark<_Member> = { mark: true }

/** One mark for each member. */
type Marks<Union> = Union extends unknown ? Mark<Union> : never

/** Whether the members of `Union` leave more than one mark. */
// Inference drops a lone mark, which both sides of the test share. With nothing left to infer, `Rest` is `unknown`.
type HasSeveralMarks<Union> =
  Marks<Union> extends Mark<never> & infer Rest ? (Rest extends Mark<never> ? true : false) : never

/** The definition: a union has a member that not all of it fits. */
type HasSmallerMember<Member, Union> = Member extends unknown ? ([Union] extends [Member] ? never : true) : never

/** Whether `Union` has several members: true of `{ a: 1 } | { b: 1 }`, and false of `{ a: 1; b: 1 }`. */
// Comparing the members reads their properties, which makes a recursive type circular. So their marks are counted
// instead, on any compiler where that gives the right answer for one member and for two.
export type IsUnion<Union> = [HasSeveralMarks<1>, HasSeveralMarks<1 | 2>] extends [false, true]
  ? HasSeveralMarks<Union>
  : [HasSmallerMember<Union, Union>] extends [never]
    ? false
    : true
