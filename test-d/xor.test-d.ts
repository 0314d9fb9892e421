import { expectTypeOf } from 'expect-type'
import type { XOR } from 'ts-exclusive'
import { accepts, type Disk, held, type Repo, type SourceByHand, type Web } from './support'

// However the branches are listed.
expectTypeOf<XOR<Disk, Web, Repo>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<XOR<Disk, XOR<Web, Repo>>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<XOR<Disk | Web, Repo>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<XOR<never, Disk, Web, never, Repo>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<XOR<{ k: 'a' }, { k: 'b' }, { k: 'c' }>>().toEqualTypeOf<{ k: 'a' } | { k: 'b' } | { k: 'c' }>()

// Up to four arguments take a short list, and more take the long one.
expectTypeOf<XOR<1, 2, 3, 4>>().toEqualTypeOf<1 | 2 | 3 | 4>()
expectTypeOf<XOR<1, 2, 3, 4, 5>>().toEqualTypeOf<1 | 2 | 3 | 4 | 5>()
expectTypeOf<XOR<1, 2, 3, 4, never, 6>>().toEqualTypeOf<1 | 2 | 3 | 4 | 6>()
expectTypeOf<XOR<1, 2, 3, 4, 5, 6, 7, 8>>().toEqualTypeOf<1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>()
expectTypeOf<XOR<1, 2, 3, 4, 5, 6, 7, 8, 9>>().toEqualTypeOf<1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>()
expectTypeOf<XOR<1, 2, 3, 4, 5, 6, 7, 8, never, 10>>().toEqualTypeOf<1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 10>()
expectTypeOf<XOR<1, 1, 1, 1, 1, 1, 1, 1, string>>().toEqualTypeOf<1 | string>()
expectTypeOf<XOR<1, 2, 3, 4, 5, 6, 7, 8, any>>().toBeAny()
expectTypeOf<XOR<1, 2, 3, 4, 5, 6, 7, 8, unknown>>().toBeUnknown()
expectTypeOf<XOR<1, 2, unknown>>().toBeUnknown()

// Generic payloads and members.
{
  type Result<T> = XOR<{ data: T }, { error: Error }>
  const ok = <T>(data: T): Result<T> => ({ data })
  const dataOf = <T>(result: Result<T>): T[] => (result.error ? [] : [result.data])
  expectTypeOf(dataOf(ok(1))).toEqualTypeOf<number[]>()
  type WithDisk<Other> = XOR<Disk, Web, Other>
  expectTypeOf<WithDisk<Repo>>().toEqualTypeOf<SourceByHand>()
}

interface Folder {
  entry: XOR<{ child: Folder }, { file: string }>
}
accepts<Folder>({ entry: { child: { entry: { file: '' } } } })

type K<N extends number> = Record<`k${N}`, N>

// biome-ignore format: one argument to a line would take 200 lines
type Widest = XOR<
  K<1>, K<2>, K<3>, K<4>, K<5>, K<6>, K<7>, K<8>, K<9>, K<10>, K<11>, K<12>, K<13>, K<14>, K<15>, K<16>, K<17>, K<18>,
  K<19>, K<20>, K<21>, K<22>, K<23>, K<24>, K<25>, K<26>, K<27>, K<28>, K<29>, K<30>, K<31>, K<32>, K<33>, K<34>,
  K<35>, K<36>, K<37>, K<38>, K<39>, K<40>, K<41>, K<42>, K<43>, K<44>, K<45>, K<46>, K<47>, K<48>, K<49>, K<50>,
  K<51>, K<52>, K<53>, K<54>, K<55>, K<56>, K<57>, K<58>, K<59>, K<60>, K<61>, K<62>, K<63>, K<64>, K<65>, K<66>,
  K<67>, K<68>, K<69>, K<70>, K<71>, K<72>, K<73>, K<74>, K<75>, K<76>, K<77>, K<78>, K<79>, K<80>, K<81>, K<82>,
  K<83>, K<84>, K<85>, K<86>, K<87>, K<88>, K<89>, K<90>, K<91>, K<92>, K<93>, K<94>, K<95>, K<96>, K<97>, K<98>,
  K<99>, K<100>, K<101>, K<102>, K<103>, K<104>, K<105>, K<106>, K<107>, K<108>, K<109>, K<110>, K<111>, K<112>,
  K<113>, K<114>, K<115>, K<116>, K<117>, K<118>, K<119>, K<120>, K<121>, K<122>, K<123>, K<124>, K<125>, K<126>,
  K<127>, K<128>, K<129>, K<130>, K<131>, K<132>, K<133>, K<134>, K<135>, K<136>, K<137>, K<138>, K<139>, K<140>,
  K<141>, K<142>, K<143>, K<144>, K<145>, K<146>, K<147>, K<148>, K<149>, K<150>, K<151>, K<152>, K<153>, K<154>,
  K<155>, K<156>, K<157>, K<158>, K<159>, K<160>, K<161>, K<162>, K<163>, K<164>, K<165>, K<166>, K<167>, K<168>,
  K<169>, K<170>, K<171>, K<172>, K<173>, K<174>, K<175>, K<176>, K<177>, K<178>, K<179>, K<180>, K<181>, K<182>,
  K<183>, K<184>, K<185>, K<186>, K<187>, K<188>, K<189>, K<190>, K<191>, K<192>, K<193>, K<194>, K<195>, K<196>,
  K<197>, K<198>, K<199>, K<200>
>
type UpTo200<Seen extends unknown[] = [0], Keys = never> = Seen['length'] extends 201
  ? Keys
  : UpTo200<[...Seen, 0], Keys | `k${Seen['length']}`>

expectTypeOf<keyof Widest>().toEqualTypeOf<UpTo200>()
accepts<Widest>(held({ k1: 1 }))
accepts<Widest>(held({ k200: 200 }))
// @ts-expect-error the first excludes the last
accepts<Widest>(held({ k1: 1, k200: 200 }))

type Two = XOR<Disk, Web>
// @ts-expect-error one shape is no choice
type One = XOR<Disk>
