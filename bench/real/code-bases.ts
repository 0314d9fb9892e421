// Published code bases that ship their TypeScript sources, and that define some of our types for themselves.

export interface Swap {
  /** The file that declares their types, among the copied sources. */
  file: string
  /** For each of their types, its parameters and ours in its place. */
  types: Record<string, [parameters: string, ours: string]>
  /** Other changes that the swap needs, by file. */
  edits?: Record<string, (text: string) => string>
}

export interface CodeBase {
  name: string
  /** At exact versions. */
  packages: string[]
  /** The folders to compile, each with where it is in `node_modules`. */
  sources: Record<string, string>
  options?: Record<string, unknown>
  /** Imports to lead to the copied sources. */
  paths?: Record<string, string[]>
  /** Each is measured on its own. */
  swaps: Swap[]
}

const OMIT = 'DistributedOmit<T, K>'
const ONE_OF: [string, string] = ['Union', 'Exclusive<Union, undefined>']
const VIEM = 'viem@2.58.13'
const REACT = ['@types/react@19.3.4', '@tanstack/react-query@5.108.9']

/** viem's `OneOf` takes a second argument, which has no counterpart here. The two uses of it keep viem's type. */
function keepFallbacks(text: string): string {
  const kept = text.replace(/(?<=^ +)OneOf(?=<$)/gm, 'OwnOneOf')
  return `${kept}\nimport type { OwnOneOf } from '../../types/utils.js'\n`
}

export const CODE_BASES: CodeBase[] = [
  {
    name: 'viem 2.58.13',
    packages: [VIEM],
    sources: { viem: 'viem' },
    options: { module: 'nodenext', moduleResolution: 'nodenext', target: 'es2021', exactOptionalPropertyTypes: true },
    swaps: [
      {
        file: 'viem/types/utils.ts',
        types: { OneOf: ONE_OF },
        edits: { 'viem/utils/transaction/getTransactionType.ts': keepFallbacks },
      },
      {
        file: 'viem/types/utils.ts',
        types: {
          UnionOmit: ['T, K extends keyof T', OMIT],
          UnionLooseOmit: ['T, K extends string', OMIT],
          UnionPick: ['T, K extends keyof T', 'DistributedPick<T, K>'],
        },
      },
    ],
  },
  {
    name: 'wagmi 3.7.12',
    packages: ['wagmi@3.7.12', '@wagmi/core@3.6.10', VIEM, ...REACT, '@types/use-sync-external-store@1.7.0'],
    sources: { core: '@wagmi/core/src', react: 'wagmi/src' },
    options: { noUncheckedIndexedAccess: true },
    paths: { '@wagmi/core': ['./core/exports/index.ts'], '@wagmi/core/*': ['./core/exports/*.ts'] },
    swaps: [
      {
        file: 'core/types/utils.ts',
        types: {
          OneOf: ONE_OF,
          UnionStrictOmit: ['T, K extends keyof T', OMIT],
          UnionLooseOmit: ['T, K extends string', OMIT],
        },
      },
    ],
  },
  {
    name: 'react-admin 5.15.7',
    // Its components. All their props go through one omit of MUI's.
    packages: [
      'ra-ui-materialui@5.15.7',
      'ra-core@5.15.7',
      '@mui/material@7.3.11',
      '@emotion/react@11.14.0',
      '@emotion/styled@11.14.1',
      ...REACT,
      '@types/react-dom@19.3.0',
      'react-hook-form@7.94.0',
      'react-router@6.30.6',
      'react-router-dom@6.30.6',
    ],
    sources: { admin: 'ra-ui-materialui/src', mui: '@mui/types' },
    options: { jsx: 'react', noImplicitAny: false },
    paths: { '@mui/types': ['./mui/index.d.ts'] },
    swaps: [{ file: 'mui/index.d.ts', types: { DistributiveOmit: ['T, K extends PropertyKey', OMIT] } }],
  },
  {
    name: 'stream-chat 9.53.0',
    packages: ['stream-chat@9.53.0', '@types/base64-js@1.3.2'],
    sources: { chat: 'stream-chat/src' },
    swaps: [
      {
        file: 'chat/types.ts',
        types: {
          RequireOnlyOne: ['T, K extends keyof T = keyof T', 'RequireOnlyOne<T, K>'],
          RequireAtLeastOne: ['T', 'RequireAtLeastOne<T>'],
        },
      },
    ],
  },
  {
    name: 'bits-ui 2.22.0',
    // Its declarations. They omit from Svelte's attribute types, which are wide and have pattern keys.
    packages: ['bits-ui@2.22.0', 'svelte@5.63.0', '@internationalized/date@3.12.4', 'csstype@3.1.3'],
    sources: { bits: 'bits-ui/dist' },
    options: { skipLibCheck: false, types: [] },
    swaps: [
      {
        file: 'bits/internal/types.d.ts',
        types: { Without: ['T extends object, U extends object', 'DistributedOmit<T, keyof U>'] },
      },
    ],
  },
]
