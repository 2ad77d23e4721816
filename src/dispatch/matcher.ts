import type { Check } from './check-kind'

/** Marks what these functions make. Registered, so that a pattern from one entry works in another. */
export const MATCHER = /* @__PURE__ */ Symbol.for('static-dispatch.pattern')

export type Matcher =
  | [kind: Check.All]
  | [kind: Check.TypeOf, name: string]
  | [kind: Check.Some | Check.AllOf, patterns: unknown[]]
  | [kind: Check.None | Check.Items, pattern: unknown]
  | [kind: Check.InstanceOf | Check.When, test: unknown]

/* @__NO_SIDE_EFFECTS__ */
export const matcher = <Made>(...parts: Matcher): Made => Object.freeze({ [MATCHER]: parts }) as Made

/** How an error names each function that a table takes. The plugin's output uses the same words. */
export const enum ROLES {
  handler = 'A handler',
  guard = 'A guard',
  when = 'A predicate',
  instanceOf = 'A class',
}
