// Props: a link or a button.
import type { XOR } from 'ts-exclusive'

type ActionProps = XOR<{ href: string; target?: string }, { onClick(): void; disabled?: boolean }>
declare function Action(props: ActionProps): null

const link = <Action href="/docs" target="_blank" />
const button = <Action onClick={() => {}} disabled />
// @ts-expect-error a link cannot be disabled
const disabledLink = <Action href="/docs" disabled />
