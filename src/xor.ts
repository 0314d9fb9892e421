import type { Exclusive } from './exclusive'
import type { IsLeftOut, NoArgument } from './internal/branches/arguments'

// Each parameter that is mentioned costs an instantiation, so up to four shapes take a short list. The conditional
// stands inside `Exclusive`: around it, the result would lose the name of the user's alias.

/**
 * Exactly one of 2 to 200 shapes: each forbids the keys that only the others have, so a value cannot mix them and
 * every key can be read. The same as `Exclusive<T1 | T2 | …>`.
 *
 * @example
 * ```ts
 * type Result = XOR<{ data: string }, { error: Error }>
 *
 * const show = (result: Result): string => (result.error ? result.error.message : result.data)
 * const ok: Result = { data: 'done' }
 * //@ts-expect-error data excludes an error
 * const both: Result = { data: 'done', error: new Error() }
 * ```
 */
// biome-ignore format: one parameter to a line would take 400 lines
export type XOR<
  // To infer from one `XOR` to another, the compiler first measures the variance of all 200 parameters, for 2.7 million
  // instantiations. `in out` gives it the answer. It honours that on any alias, but reports TS2637 unless the alias is
  // of an object type. The directive is a doc comment, which bundlers keep, and it covers a single line.
  // The build adds another for tsdown, in scripts/directive.ts.
  // biome-ignore lint/suspicious/noTsIgnore: a compiler that stops reporting it must not fail on the directive
  /** @ts-ignore */
  in out T1, in out T2, in out T3 = never, in out T4 = never, in out T5 = NoArgument, in out T6 = never, in out T7 = never, in out T8 = never, in out T9 = never, in out T10 = never, in out T11 = never, in out T12 = never, in out T13 = never, in out T14 = never, in out T15 = never, in out T16 = never, in out T17 = never, in out T18 = never, in out T19 = never, in out T20 = never, in out T21 = never, in out T22 = never, in out T23 = never, in out T24 = never, in out T25 = never, in out T26 = never, in out T27 = never, in out T28 = never, in out T29 = never, in out T30 = never, in out T31 = never, in out T32 = never, in out T33 = never, in out T34 = never, in out T35 = never, in out T36 = never, in out T37 = never, in out T38 = never, in out T39 = never, in out T40 = never, in out T41 = never, in out T42 = never, in out T43 = never, in out T44 = never, in out T45 = never, in out T46 = never, in out T47 = never, in out T48 = never, in out T49 = never, in out T50 = never, in out T51 = never, in out T52 = never, in out T53 = never, in out T54 = never, in out T55 = never, in out T56 = never, in out T57 = never, in out T58 = never, in out T59 = never, in out T60 = never, in out T61 = never, in out T62 = never, in out T63 = never, in out T64 = never, in out T65 = never, in out T66 = never, in out T67 = never, in out T68 = never, in out T69 = never, in out T70 = never, in out T71 = never, in out T72 = never, in out T73 = never, in out T74 = never, in out T75 = never, in out T76 = never, in out T77 = never, in out T78 = never, in out T79 = never, in out T80 = never, in out T81 = never, in out T82 = never, in out T83 = never, in out T84 = never, in out T85 = never, in out T86 = never, in out T87 = never, in out T88 = never, in out T89 = never, in out T90 = never, in out T91 = never, in out T92 = never, in out T93 = never, in out T94 = never, in out T95 = never, in out T96 = never, in out T97 = never, in out T98 = never, in out T99 = never, in out T100 = never, in out T101 = never, in out T102 = never, in out T103 = never, in out T104 = never, in out T105 = never, in out T106 = never, in out T107 = never, in out T108 = never, in out T109 = never, in out T110 = never, in out T111 = never, in out T112 = never, in out T113 = never, in out T114 = never, in out T115 = never, in out T116 = never, in out T117 = never, in out T118 = never, in out T119 = never, in out T120 = never, in out T121 = never, in out T122 = never, in out T123 = never, in out T124 = never, in out T125 = never, in out T126 = never, in out T127 = never, in out T128 = never, in out T129 = never, in out T130 = never, in out T131 = never, in out T132 = never, in out T133 = never, in out T134 = never, in out T135 = never, in out T136 = never, in out T137 = never, in out T138 = never, in out T139 = never, in out T140 = never, in out T141 = never, in out T142 = never, in out T143 = never, in out T144 = never, in out T145 = never, in out T146 = never, in out T147 = never, in out T148 = never, in out T149 = never, in out T150 = never, in out T151 = never, in out T152 = never, in out T153 = never, in out T154 = never, in out T155 = never, in out T156 = never, in out T157 = never, in out T158 = never, in out T159 = never, in out T160 = never, in out T161 = never, in out T162 = never, in out T163 = never, in out T164 = never, in out T165 = never, in out T166 = never, in out T167 = never, in out T168 = never, in out T169 = never, in out T170 = never, in out T171 = never, in out T172 = never, in out T173 = never, in out T174 = never, in out T175 = never, in out T176 = never, in out T177 = never, in out T178 = never, in out T179 = never, in out T180 = never, in out T181 = never, in out T182 = never, in out T183 = never, in out T184 = never, in out T185 = never, in out T186 = never, in out T187 = never, in out T188 = never, in out T189 = never, in out T190 = never, in out T191 = never, in out T192 = never, in out T193 = never, in out T194 = never, in out T195 = never, in out T196 = never, in out T197 = never, in out T198 = never, in out T199 = never, in out T200 = never
> = Exclusive<
  IsLeftOut<T5> extends true ? T1 | T2 | T3 | T4 :
    | T1 | T2 | T3 | T4 | T5 | T6 | T7 | T8 | T9 | T10 | T11 | T12 | T13 | T14 | T15 | T16 | T17 | T18 | T19 | T20
    | T21 | T22 | T23 | T24 | T25 | T26 | T27 | T28 | T29 | T30 | T31 | T32 | T33 | T34 | T35 | T36 | T37 | T38 | T39
    | T40 | T41 | T42 | T43 | T44 | T45 | T46 | T47 | T48 | T49 | T50 | T51 | T52 | T53 | T54 | T55 | T56 | T57 | T58
    | T59 | T60 | T61 | T62 | T63 | T64 | T65 | T66 | T67 | T68 | T69 | T70 | T71 | T72 | T73 | T74 | T75 | T76 | T77
    | T78 | T79 | T80 | T81 | T82 | T83 | T84 | T85 | T86 | T87 | T88 | T89 | T90 | T91 | T92 | T93 | T94 | T95 | T96
    | T97 | T98 | T99 | T100 | T101 | T102 | T103 | T104 | T105 | T106 | T107 | T108 | T109 | T110 | T111 | T112
    | T113 | T114 | T115 | T116 | T117 | T118 | T119 | T120 | T121 | T122 | T123 | T124 | T125 | T126 | T127 | T128
    | T129 | T130 | T131 | T132 | T133 | T134 | T135 | T136 | T137 | T138 | T139 | T140 | T141 | T142 | T143 | T144
    | T145 | T146 | T147 | T148 | T149 | T150 | T151 | T152 | T153 | T154 | T155 | T156 | T157 | T158 | T159 | T160
    | T161 | T162 | T163 | T164 | T165 | T166 | T167 | T168 | T169 | T170 | T171 | T172 | T173 | T174 | T175 | T176
    | T177 | T178 | T179 | T180 | T181 | T182 | T183 | T184 | T185 | T186 | T187 | T188 | T189 | T190 | T191 | T192
    | T193 | T194 | T195 | T196 | T197 | T198 | T199 | T200
>
