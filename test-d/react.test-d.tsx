import { type AnchorHTMLAttributes, type ButtonHTMLAttributes, forwardRef, memo } from 'react'
import type { OneOf, XOR } from 'ts-exclusive'

type ActionProps = XOR<
  AnchorHTMLAttributes<HTMLAnchorElement> & { href: string },
  ButtonHTMLAttributes<HTMLButtonElement>
>
const Action = memo(
  forwardRef<HTMLElement, ActionProps>((props, _ref) =>
    props.href !== undefined ? <a {...props} /> : <button {...props} />,
  ),
)
const link = <Action href="/" aria-label="home" />
const button = <Action disabled>Save</Action>
// @ts-expect-error a link cannot be disabled
const disabledLink = <Action href="/" disabled />

declare function Note(props: OneOf<Record<'info' | 'warning', true>>): null
const info = <Note info />
// @ts-expect-error no flag
const plain = <Note />
// @ts-expect-error two flags
const two = <Note info warning />

type SelectProps<T> = XOR<{ value: T; onPick(value: T): void }, { values: T[]; onPickMany(values: T[]): void }>
declare function Select<T>(props: SelectProps<T>): null
const single = <Select value={1} onPick={(picked) => picked.toFixed()} />
const many = <Select values={['a']} onPickMany={(picked) => picked.map((text) => text.trim())} />
