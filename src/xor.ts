import type { Exclusive } from './exclusive'
import type { IsLeftOut, NoArgument } from './internal/arguments'

// Each parameter that is mentioned costs an instantiation, so the common arities take a short list. The conditional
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
  T1, T2, T3 = never, T4 = never, T5 = NoArgument, T6 = never, T7 = never, T8 = never, T9 = NoArgument, T10 = never,
  T11 = never, T12 = never, T13 = never, T14 = never, T15 = never, T16 = never, T17 = never, T18 = never, T19 = never,
  T20 = never, T21 = never, T22 = never, T23 = never, T24 = never, T25 = never, T26 = never, T27 = never, T28 = never,
  T29 = never, T30 = never, T31 = never, T32 = never, T33 = never, T34 = never, T35 = never, T36 = never, T37 = never,
  T38 = never, T39 = never, T40 = never, T41 = never, T42 = never, T43 = never, T44 = never, T45 = never, T46 = never,
  T47 = never, T48 = never, T49 = never, T50 = never, T51 = never, T52 = never, T53 = never, T54 = never, T55 = never,
  T56 = never, T57 = never, T58 = never, T59 = never, T60 = never, T61 = never, T62 = never, T63 = never, T64 = never,
  T65 = never, T66 = never, T67 = never, T68 = never, T69 = never, T70 = never, T71 = never, T72 = never, T73 = never,
  T74 = never, T75 = never, T76 = never, T77 = never, T78 = never, T79 = never, T80 = never, T81 = never, T82 = never,
  T83 = never, T84 = never, T85 = never, T86 = never, T87 = never, T88 = never, T89 = never, T90 = never, T91 = never,
  T92 = never, T93 = never, T94 = never, T95 = never, T96 = never, T97 = never, T98 = never, T99 = never,
  T100 = never, T101 = never, T102 = never, T103 = never, T104 = never, T105 = never, T106 = never, T107 = never,
  T108 = never, T109 = never, T110 = never, T111 = never, T112 = never, T113 = never, T114 = never, T115 = never,
  T116 = never, T117 = never, T118 = never, T119 = never, T120 = never, T121 = never, T122 = never, T123 = never,
  T124 = never, T125 = never, T126 = never, T127 = never, T128 = never, T129 = never, T130 = never, T131 = never,
  T132 = never, T133 = never, T134 = never, T135 = never, T136 = never, T137 = never, T138 = never, T139 = never,
  T140 = never, T141 = never, T142 = never, T143 = never, T144 = never, T145 = never, T146 = never, T147 = never,
  T148 = never, T149 = never, T150 = never, T151 = never, T152 = never, T153 = never, T154 = never, T155 = never,
  T156 = never, T157 = never, T158 = never, T159 = never, T160 = never, T161 = never, T162 = never, T163 = never,
  T164 = never, T165 = never, T166 = never, T167 = never, T168 = never, T169 = never, T170 = never, T171 = never,
  T172 = never, T173 = never, T174 = never, T175 = never, T176 = never, T177 = never, T178 = never, T179 = never,
  T180 = never, T181 = never, T182 = never, T183 = never, T184 = never, T185 = never, T186 = never, T187 = never,
  T188 = never, T189 = never, T190 = never, T191 = never, T192 = never, T193 = never, T194 = never, T195 = never,
  T196 = never, T197 = never, T198 = never, T199 = never, T200 = never,
> = Exclusive<
  IsLeftOut<T5> extends true ? T1 | T2 | T3 | T4 :
  IsLeftOut<T9> extends true ? T1 | T2 | T3 | T4 | T5 | T6 | T7 | T8 :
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
