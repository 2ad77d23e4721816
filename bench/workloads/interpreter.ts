import { _, dispatch, oneOf } from 'static-dispatch'
import { big, float, int, type Expression, type Operator, type Value } from './expression.js'

const negate = dispatch<[Value]>()
  .cases('type', { int: (a) => int(-a.value), float: (a) => float(-a.value), big: (a) => big(-a.value) })
  .exhaustive()

const apply = dispatch<[Operator, Value, Value]>()
  .on(['add', { type: 'int' }, { type: 'int' }], (_op, a, b) => int(a.value + b.value))
  .on(['add', { type: oneOf('int', 'big') }, { type: oneOf('int', 'big') }], (_op, a, b) =>
    big(BigInt(a.value) + BigInt(b.value)),
  )
  .on(['add', _, _], (_op, a, b) => float(Number(a.value) + Number(b.value)))
  .on(['multiply', { type: 'int' }, { type: 'int' }], (_op, a, b) => int(Math.imul(a.value, b.value)))
  .on(['multiply', { type: oneOf('int', 'big') }, { type: oneOf('int', 'big') }], (_op, a, b) =>
    big(BigInt(a.value) * BigInt(b.value)),
  )
  .on(['multiply', _, _], (_op, a, b) => float(Number(a.value) * Number(b.value)))
  .exhaustive()

export const evaluate: (expression: Expression) => Value = dispatch<[Expression]>()
  .cases('node', {
    literal: (e) => e.value,
    negate: (e): Value => negate(evaluate(e.operand)),
    binary: (e): Value => apply(e.operator, evaluate(e.left), evaluate(e.right)),
  })
  .exhaustive()
