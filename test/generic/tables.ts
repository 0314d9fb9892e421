import { BODIES } from './bodies/table'
import { CALLERS } from './callers/table'
import type { Table } from './table'

export const TABLES: Table[] = [BODIES, CALLERS]
