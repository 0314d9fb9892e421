import {
  type AnchorHTMLAttributes,
  type ButtonHTMLAttributes,
  type ComponentProps,
  type ElementType,
  forwardRef,
  memo,
} from 'react'
import type { DistributedOmit, Explained, OneOf, XOR } from 'ts-exclusive'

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

declare function Worded<Given extends object>(props: Explained<ActionProps, Given>): null
const clicked = <Worded key="1" disabled onClick={(event) => event.button} />
// @ts-expect-error a link cannot be disabled
const clickedLink = <Worded key="1" href="/" disabled onClick={(event) => event.button} />
const props: ComponentProps<typeof Worded> = { href: '/' }

// A polymorphic component's own prop stays optional in the rest.
type IconProps<Tag extends ElementType> = { icon?: string; tone?: string } & DistributedOmit<
  ComponentProps<Tag>,
  'icon'
>
const withIcon = <Tag extends ElementType>({ tone, ...rest }: IconProps<Tag>) => ({ icon: 'star', ...rest })
