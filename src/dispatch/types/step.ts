/** What adding a row does, for tables and `match` alike. `Open` holds the arguments that no row has taken yet. */
import type { Unless } from '../../common/types'
import type { Narrowed, Reach, RowHints } from './arguments'
import type { IsGeneric, List, Mark } from './basic'
import type { BoundHit, BoundMiss } from './bound'
import type { BoxOf, ColumnOf, HitBoxes, MissBoxes, ReadRow } from './box'
import type { Written } from './entry'
import type { ImpossibleValue } from './errors'
import type { RowFault } from './fault'
import type { Hint } from './hint'
import type { RowParts, RulesIn } from './parts'

type Tested<Part> = Part extends [infer T, ...unknown[]] ? Mark<T> : never

/** Whether the row tests a type parameter. The checker would put off every verdict, so bounds stand in. */
type TestsGeneric<Declared, Rules> = IsGeneric<
  Tested<RowParts<Declared, Rules>>,
  Rules['length' & keyof Rules]
>

/** As in an `if`, an object of an unrelated type is an instance of a class only if nothing else can be. */
type Reading<Declared, Row, Rules> = [RulesIn<Rules, 'class'>] extends [never]
  ? Rules
  : [HitBoxes<Declared, Rules>] extends [never]
    ? ReadRow<Row, never, never>
    : Rules

interface Verdict<Received, Left, Fault> {
  /** What the handler receives. */
  received: Received
  /** The arguments that the row leaves. */
  left: Left
  fault: Fault
  /** `never` if there is a fault. An error then names the fault alone. */
  allowed: Unless<Fault, never>
}

type Judge<
  Args extends List,
  Open,
  Rows extends List,
  Row,
  Shown,
  Rules = ReadRow<Row>,
  Declared = BoxOf<Args>,
  Reaching = Reach<Args, Open>,
> =
  TestsGeneric<Declared, Rules> extends true
    ? Verdict<Narrowed<Args, BoundHit<Reaching, Rules>>, BoundMiss<Open, Rules>, never>
    : Verdict<
        Narrowed<Args, HitBoxes<Reaching, Reading<Declared, Row, Rules>>>,
        MissBoxes<Open, Rules>,
        RowFault<Reaching, Rows, Written<Shown>, Reading<Declared, Row, Rules>, RowParts<Declared, Rules>>
      >

interface Judged<Args extends List, Open, Rows extends List, Shown, Form> {
  verdict: Judge<Args, Open, Rows, AsRow<Shown, Form>, Shown>
}

interface Unjudged<Args extends List, Open, Form> {
  verdict: {
    received: Args
    left: Open
    fault: Form extends 'pattern' ? Hint<ColumnOf<Open, '0'>> : RowHints<Args, Open>
    allowed: unknown
  }
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the branch that a constraint leaves out
type AnyIndex = any

// Without `in out`, the checker would measure each parameter's variance through every type above.
interface Stages<in out Args extends List, in out Open, in out Rows extends List, in out Shown, in out Form> {
  unknown: Unjudged<Args, Open, Form>
  [known: number]: Judged<Args, Open, Rows, Shown, Form>
}

/** What the author wrote is a row, or in a `match` on one value its only pattern. */
export type AsRow<Shown, Form> = Form extends 'pattern' ? readonly [Shown] : Shown

/**
 * The `Verdict` on a row. While the row is being inferred, the checker sees only `Unjudged`, as with `Unless`, and
 * finds the hints there. Otherwise it would work through every type above for a row that it does not know.
 */
export type Step<Args extends List, Open, Rows extends List, Shown, Form = 'row'> = Stages<
  Args,
  Open,
  Rows,
  Shown,
  Form
>[Mark<Shown> extends never ? 'unknown' : AnyIndex]['verdict']

/**
 * The parameter that takes a row. The second branch is never taken. It lets a pattern whose type is a union be
 * inferred whole, and keeps this name out of hovers and errors. `Also` stays beside an impossible value, which is
 * what a tag is while it is being typed.
 */
export type CheckedRow<Row, Of extends { fault: unknown; allowed: unknown }, Also> = [Row] extends [unknown]
  ? (Row & Of['allowed']) | Of['fault'] | ([Of['fault']] extends [ImpossibleValue<unknown>] ? Also : never)
  : Row
