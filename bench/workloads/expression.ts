/** A small expression language. Integers wrap at 32 bits, bigints at 64, and a float makes the result a float. */
export type Int = { type: 'int'; value: number }
export type Float = { type: 'float'; value: number }
export type Big = { type: 'big'; value: bigint }
export type Value = Int | Float | Big

export type Operator = 'add' | 'multiply'
export type Expression =
  | { node: 'literal'; value: Value }
  | { node: 'negate'; operand: Expression }
  | { node: 'binary'; operator: Operator; left: Expression; right: Expression }

export const int = (value: number): Int => ({ type: 'int', value: value | 0 })
export const float = (value: number): Float => ({ type: 'float', value })
export const big = (value: bigint): Big => ({ type: 'big', value: BigInt.asIntN(64, value) })

export function randomExpression(depth: number, below: (count: number) => number): Expression {
  const next = (): Expression => randomExpression(depth - 1, below)
  if (depth > 0) {
    return below(6) === 0
      ? { node: 'negate', operand: next() }
      : { node: 'binary', operator: below(2) ? 'add' : 'multiply', left: next(), right: next() }
  }
  const kind = below(12)
  return {
    node: 'literal',
    value: kind === 0 ? float(below(100) / 8) : kind === 1 ? big(BigInt(below(100))) : int(below(100)),
  }
}
