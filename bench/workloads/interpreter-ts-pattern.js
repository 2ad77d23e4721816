import { match, P } from 'ts-pattern'
import { big, float, int } from './expression.ts'

const INT = { type: 'int' }
const WHOLE = { type: P.union('int', 'big') }

const negate = (a) =>
  match(a.type)
    .with('int', () => int(-a.value))
    .with('float', () => float(-a.value))
    .with('big', () => big(-a.value))
    .exhaustive()

const apply = (operator, a, b) =>
  match([operator, a, b])
    .with(['add', INT, INT], () => int(a.value + b.value))
    .with(['add', WHOLE, WHOLE], () => big(BigInt(a.value) + BigInt(b.value)))
    .with(['add', P._, P._], () => float(Number(a.value) + Number(b.value)))
    .with(['multiply', INT, INT], () => int(Math.imul(a.value, b.value)))
    .with(['multiply', WHOLE, WHOLE], () => big(BigInt(a.value) * BigInt(b.value)))
    .with(['multiply', P._, P._], () => float(Number(a.value) * Number(b.value)))
    .exhaustive()

export const evaluate = (e) =>
  match(e.node)
    .with('literal', () => e.value)
    .with('negate', () => negate(evaluate(e.operand)))
    .with('binary', () => apply(e.operator, evaluate(e.left), evaluate(e.right)))
    .exhaustive()
