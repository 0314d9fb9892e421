// An API response: a forecast has rain or snow, over one hour or over three.
import type { OneOf, XOR } from 'ts-exclusive'

type Amount = OneOf<{ '1h': number; '3h': number }>
type Forecast = { city: string } & XOR<{ rain: Amount }, { snow: Amount }>

const wet: Forecast = { city: 'Bergen', rain: { '1h': 2 } }
const white: Forecast = { city: 'Oulu', snow: { '3h': 5 } }
// @ts-expect-error rain excludes snow
const sleet: Forecast = { city: 'Oslo', rain: { '1h': 2 }, snow: { '1h': 1 } }
// @ts-expect-error one period excludes the other
const twice: Forecast = { city: 'Bergen', rain: { '1h': 2, '3h': 5 } }
