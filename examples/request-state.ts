// A request's state: each status has its own keys.
import type { DiscriminatedUnion } from 'ts-exclusive'

type Load = DiscriminatedUnion<'status', { idle: {}; loading: { progress: number }; failed: { error: Error } }>

const idle: Load = { status: 'idle' }
const loading: Load = { status: 'loading', progress: 0.5 }
const percent = ({ status, progress }: Load): number => (status === 'loading' ? progress * 100 : 0)
// @ts-expect-error progress belongs to another status
const stale: Load = { status: 'failed', error: new Error('offline'), progress: 0.5 }
