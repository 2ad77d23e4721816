import typedFunction from 'typed-function'
import { big, float, int } from './expression.ts'

const typed = typedFunction.create()
typed.clear()
typed.addTypes(
  [
    { name: 'int', test: (a) => a.type === 'int' },
    { name: 'float', test: (a) => a.type === 'float' },
    { name: 'big', test: (a) => a.type === 'big' },
    { name: 'literal', test: (e) => e.node === 'literal' },
    { name: 'negate', test: (e) => e.node === 'negate' },
    { name: 'binary', test: (e) => e.node === 'binary' },
  ],
  false,
)

const negate = typed({ int: (a) => int(-a.value), float: (a) => float(-a.value), big: (a) => big(-a.value) })

const operator = (onInts, onBigs, onFloats) =>
  typed({
    'int, int': onInts,
    'big, int | big': onBigs,
    'int, big': onBigs,
    'float, int | big | float': onFloats,
    'int | big, float': onFloats,
  })

const add = operator(
  (a, b) => int(a.value + b.value),
  (a, b) => big(BigInt(a.value) + BigInt(b.value)),
  (a, b) => float(Number(a.value) + Number(b.value)),
)
const multiply = operator(
  (a, b) => int(Math.imul(a.value, b.value)),
  (a, b) => big(BigInt(a.value) * BigInt(b.value)),
  (a, b) => float(Number(a.value) * Number(b.value)),
)

export const evaluate = typed({
  literal: (e) => e.value,
  negate: (e) => negate(evaluate(e.operand)),
  binary: (e) => (e.operator === 'add' ? add : multiply)(evaluate(e.left), evaluate(e.right)),
})
