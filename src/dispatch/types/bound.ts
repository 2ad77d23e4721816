/** A rule as a plain type, from below and from above. */
import type { Anything } from './rule'

type Field = [name: PropertyKey, rule: unknown]

type SureFields<Each> = object & { readonly [F in Extract<Each, Field> as F[0]]: Sure<F[1]> }

/** A type that only values sure to match can have. `Miss` cannot take 1 out of `number`; this remembers it. */
export type Sure<Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal' | 'type' | 'guard'
    ? Operand
    : Kind extends 'fields'
      ? SureFields<Operand>
      : Kind extends 'either'
        ? Sure<Operand[number & keyof Operand]>
        : never
  : Rule extends Anything
    ? unknown
    : never

type ImpliedFields<Each> = {
  [F in Extract<Each, Field> as undefined extends Implied<F[1]> ? never : F[0]]: Implied<F[1]>
}

/** A type that every matching value has. Unlike `Hit`, it can narrow a type parameter. */
export type Implied<Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal' | 'type' | 'guard'
    ? Operand
    : Kind extends 'fields'
      ? ImpliedFields<Operand>
      : Kind extends 'either'
        ? Implied<Operand[number & keyof Operand]>
        : unknown
  : unknown
