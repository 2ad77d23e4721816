export type Axes = { readonly [name: string]: readonly unknown[] }

/**
 * One value from each axis: what a template's factory receives.
 * @example
 * const axes = { clamp: [false, true], mode: ['add', 'set'] } as const
 * const choice: Choice<typeof axes> = { clamp: true, mode: 'add' }
 */
export type Choice<Of extends Axes> = { readonly [Name in keyof Of]: Of[Name][number] } & {}

type ParameterOf<Factory> = Factory extends (choice: infer Taken) => unknown ? Taken : never

/** The factory's own type, unless its parameter leaves out an axis that callers must still choose on. */
export type Template<Of extends Axes, Factory> = [keyof Of] extends [keyof ParameterOf<Factory>]
  ? Factory
  : (choice: Choice<Of>) => Factory extends (choice: never) => infer Instance ? Instance : never
