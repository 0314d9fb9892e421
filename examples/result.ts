// A result: data or an error, and never both.
import type { XOR } from 'ts-exclusive'

type Result<T> = XOR<{ data: T }, { error: Error }>

const ok: Result<number> = { data: 42 }
const failed: Result<number> = { error: new Error('offline') }
const show = ({ data, error }: Result<number>): string => (error ? error.message : data.toFixed())
// @ts-expect-error data excludes an error
const both: Result<number> = { data: 42, error: new Error('offline') }
// @ts-expect-error one of them is required
const neither: Result<number> = {}
