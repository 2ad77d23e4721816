type EnumObject = { readonly [member: string]: string | number }

export type Axes = { readonly [name: string]: readonly unknown[] | EnumObject }

type ValueOn<Axis> = Axis extends readonly unknown[] ? Axis[number] : Axis[keyof Axis & string]

/**
 * One value from each axis: what a template's factory receives.
 * @example
 * const axes = { clamp: [false, true], mode: ['add', 'set'] } as const
 * const choice: Choice<typeof axes> = { clamp: true, mode: 'add' }
 */
export type Choice<Of extends Axes> = { readonly [Name in keyof Of]: ValueOn<Of[Name]> } & {}

type ParameterOf<Factory> = Factory extends (choice: infer Taken) => unknown ? Taken : never

type InstanceOf<Factory> = Factory extends (choice: never) => infer Instance ? Instance : never

type Omissible<Of extends Axes> = {
  [Name in keyof Of]: undefined extends Choice<Of>[Name] ? Name : never
}[keyof Of]

/** A choice as a caller may write it. */
type Given<Of extends Axes> = Omit<Choice<Of>, Omissible<Of>> & Partial<Choice<Of>>

/** The factory's own type, unless its parameter leaves out an axis that callers must still choose on. */
type Whole<Of extends Axes, Factory> = [keyof Of] extends [keyof ParameterOf<Factory>]
  ? Factory
  : (choice: Choice<Of>) => InstanceOf<Factory>

export type Template<Of extends Axes, Factory> = [Omissible<Of>] extends [never]
  ? Whole<Of, Factory>
  : Whole<Of, Factory> & ((choice: Given<Of>) => InstanceOf<Factory>)
