import { show } from '../common/show'

const BRAND = /* @__PURE__ */ Symbol.for('static-dispatch.NoMatchError')

/**
 * Thrown by a table, `match` or `select` for a value outside its types. `instanceof` recognises it whichever
 * entry threw it.
 * @example
 * const name = dispatch<[1]>().on([1], () => 'one').exhaustive()
 * try {
 *   name(JSON.parse('2'))
 * } catch (error) {
 *   if (error instanceof NoMatchError) error.args // => [2]
 * }
 */
export interface NoMatchError extends Error {
  /** The arguments that nothing matched. */
  readonly args: readonly unknown[]
}

// Wrapped in a pure call: a class with a computed key would otherwise stay in every bundle.
export const NoMatchError: new (args: readonly unknown[], detail?: string) => NoMatchError =
  /* @__PURE__ */ (() =>
    class NoMatchError extends Error {
      declare readonly args: readonly unknown[]

      constructor(args: readonly unknown[], detail = '') {
        super(`No match for (${args.map((arg) => show(arg)).join(', ')})${detail}`)
        this.name = 'NoMatchError'
        this.args = args
      }

      // Only its presence counts.
      [BRAND](): void {}

      static [Symbol.hasInstance](value: unknown): boolean {
        return this === NoMatchError ? BRAND in Object(value) : super[Symbol.hasInstance](value)
      }
    })()

/** The handler of what no row matches, unless the user gives one. */
export const noMatch = (...args: unknown[]): never => {
  throw new NoMatchError(args)
}
