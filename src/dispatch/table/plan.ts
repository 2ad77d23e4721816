import type { Callable } from '../../common/check'
import { Check } from '../check-kind'
import { isPlainKey } from '../plain-key'
import { siteFor } from './read-field'
import type { Place, Test } from './read-row'

export interface Row {
  readonly tests: readonly Test[]
  /** Is given all the arguments once the tests have passed, and can still turn the row down. */
  readonly guard?: Callable
  readonly handler: Callable
  /** The handler's `this`. */
  readonly owner?: object
}

export const enum Most {
  /** Up to this many values, comparing each in turn beats a `Map`. */
  Compared = 12,
  /** How many times `oneOf` may repeat a row across the branches of switches. */
  Repeats = 16,
  /** How deep switches may nest. What is left of a row below that is tested on its own. */
  Nesting = 64,
}

/** Goes to the branch for the value at `place`, or on to `next`. */
export interface SwitchStep {
  readonly place: Place
  /** The key of `place`, if it has just one and a primitive argument is sure to find no branch by it. */
  readonly plainKey: PropertyKey | undefined
  /** Where the walker reads `plainKey`. */
  readonly site: number
  readonly values: readonly unknown[]
  /** The position of each value, where there are many, or where `NaN` rules out `===`. */
  readonly positions: ReadonlyMap<unknown, number> | undefined
  readonly branches: readonly Step[]
  readonly next: Step
}

/** Calls the handler if the row matches, or goes on to `next`. Only the last step has no `next`. */
export interface RowStep extends Row {
  readonly place: undefined
  readonly next: Step | undefined
}

/**
 * A table as a backtracking automaton. A branch that finds no row ends in the `next` of its switch, so rows
 * are not copied into every branch as in a decision tree, and the plan stays linear in the table.
 */
export type Step = SwitchStep | RowStep

type Literals = Extract<Test, { kind: Check.In }>
type Pending = Row & { readonly repeats?: number }

/** Whether `inner` is `outer` or one of its fields. */
const isInside = (inner: Place, outer: Place): boolean =>
  inner.argument === outer.argument && outer.keys.every((key, i) => key === inner.keys[i])

/** Whether `inner` is a field of `outer`, at any depth. */
export const isBelow = (inner: Place, outer: Place): boolean =>
  isInside(inner, outer) && !isInside(outer, inner)

/** A row's test of literals that can become a switch: at `place`, or anywhere. */
const switchable = (row: Pending, place?: Place): Literals | undefined =>
  row.tests.find(
    (test): test is Literals =>
      test.kind === Check.In &&
      (row.repeats ?? 1) * test.operand.length <= Most.Repeats &&
      (!place || (isInside(place, test.place) && isInside(test.place, place))),
  )

const switchOn = (place: Place, rows: Pending[], next: Step, depth: number): SwitchStep => {
  const groups = new Map<unknown, Pending[]>()
  for (const row of rows) {
    const decided = switchable(row, place)!
    const rest: Pending = {
      ...row,
      tests: row.tests.filter(
        (test) => test !== decided && !(test.kind === Check.HasFields && isBelow(place, test.place)),
      ),
      repeats: (row.repeats ?? 1) * decided.operand.length,
    }
    for (const value of decided.operand) (groups.get(value) ?? groups.set(value, []).get(value)!).push(rest)
  }
  const values = [...groups.keys()]
  const [key] = place.keys
  const isPlain = place.keys.length === 1 && !groups.has(undefined) && isPlainKey(key)
  const indexed = values.length > Most.Compared || groups.has(NaN)
  return {
    place,
    plainKey: isPlain ? key : undefined,
    site: isPlain ? siteFor(key) : 0,
    values,
    positions: indexed ? new Map(values.map((value, i) => [value, i])) : undefined,
    branches: [...groups.values()].map((group) => chain(group, next, depth + 1)),
    next,
  }
}

/** Splits rows into runs that test literals at one place, and links the runs in order. */
const chain = (rows: readonly Pending[], after: Step, depth: number): Step => {
  const runs: [Place | undefined, Pending[]][] = []
  for (const row of rows) {
    const [place, run] = runs.at(-1) ?? []
    if (place && switchable(row, place)) run!.push(row)
    else runs.push([depth < Most.Nesting ? switchable(row)?.place : undefined, [row]])
    if (row.tests.length === 0 && !row.guard) break
  }
  return runs.reduceRight<Step>(
    (next, [place, run]) => (place ? switchOn(place, run, next, depth) : rowStep(run[0], next)),
    after,
  )
}

const rowStep = ({ tests, guard, handler, owner }: Row, next?: Step): RowStep => ({
  place: undefined,
  tests,
  guard,
  handler,
  owner,
  next,
})

/** Plans a table whose first matching row wins. `fallback` takes what no row matches. */
export const plan = (rows: readonly Row[], fallback: Callable): Step =>
  chain(rows, rowStep({ tests: [], handler: fallback }), 0)

/** The plan that costs least to make: it has no switches, and tries each row in turn. */
export const rowByRow = (rows: readonly Row[], fallback: Callable): Step =>
  rows.reduceRight<Step>((next, row) => rowStep(row, next), rowStep({ tests: [], handler: fallback }))
