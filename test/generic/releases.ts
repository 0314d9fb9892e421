// What the releases compiled. It is recorded, so that the tests need no git history.
import type { Table } from './table'

export const RELEASES = ['6549b7c', 'abd8ccd', '2912c34', '480ac51', '4bd30cd', 'a82f643']

export const recordOf = ({ name }: Table): string => `test/generic/${name}/released.txt`

export const TITLE = `Which releases (${RELEASES.join(', ')}) compiled it, of those that have its types. Written by record.ts.
+ all      ~ some      . none`
