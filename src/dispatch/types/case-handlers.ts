/** What `cases` takes as its handlers. */
import type { Unless } from '../../common/types'
import type { Narrowed } from './arguments'
import type { AnyCallable, List } from './basic'
import type { MissBoxes } from './box'
import type { ExtraTags, TaggedBoxes, TagRules, TagsIn } from './cases'
import type { UnfitHandler, UnreachableCases } from './errors'
import type { Inherited, InheritedName } from './pattern'

/** `T`, or in its place the `Fault`, so that an error names nothing else. */
type Checked<T, Fault> = (T & Unless<Fault, never>) | Fault

type TagHandler<Args extends List, Open, Key extends PropertyKey, Result, Tag extends string> = (
  ...args: Narrowed<Args, TaggedBoxes<Open, Key, Tag>>
) => Result

export type CaseHandlers<Args extends List, Open, Key extends PropertyKey, Result> = {
  readonly [Tag in TagsIn<Open, Key>]?: TagHandler<Args, Open, Key, Result, Tag> | Inherited<Tag>
}

/** `CaseHandlers` lets any function pass under a name like `toString`. One that is written is checked here. */
type UnfitHandlers<
  Args extends List,
  Open,
  Key extends PropertyKey,
  Result,
  Handlers,
  Tag,
> = Tag extends keyof Handlers & TagsIn<Open, Key>
  ? Extract<Handlers[Tag], (...args: never) => unknown> extends TagHandler<Args, Open, Key, Result, Tag>
    ? never
    : UnfitHandler<Tag>
  : never

export type CheckedCases<Args extends List, Open, Key extends PropertyKey, Result, Handlers> = Checked<
  Handlers,
  [ExtraTags<Handlers, TagsIn<Open, Key>>] extends [never]
    ? UnfitHandlers<Args, Open, Key, Result, Handlers, InheritedName>
    : UnreachableCases<ExtraTags<Handlers, TagsIn<Open, Key>>>
>

export type CasesLeave<Open, Key, Handlers> = MissBoxes<Open, TagRules<Key, Handlers, AnyCallable>>
