/** A layout without its layers that do nothing, as the printers take it. */

/** A layer made by `defineLayer`. In printed code, `layer` is the variable that holds it. */
export interface CustomStep {
  readonly layer: string
}

/** A number is the width of a tuple. */
export type Step = 'pointer' | 'list' | number | CustomStep

/**
 * Where a custom layer keeps its four methods for compiled code, which takes the shared code if it finds
 * none. Change the name whenever the methods change.
 */
export const METHODS = 'static-dispatch/2'

/** How many leaves data of these layers has. `NaN` if that depends on the data. */
export const sizeOf = (steps: readonly Step[]): number =>
  steps.reduce<number>((size, step) => (step === 'pointer' ? size : size * +step), 1)
