// What the releases compiled. It is recorded, so that the tests need no git history.

export const RELEASES = ['6549b7c', 'abd8ccd']
export const RECORD = 'test/generic/released.txt'
export const TITLE = `Whether a release (${RELEASES.join(', ')}) compiled it: + yes, . no. Written by record.ts.`
