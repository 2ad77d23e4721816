import { big, float, int, type Expression, type Operator, type Value } from './expression.js'

function negate(a: Value): Value {
  switch (a.type) {
    case 'int':
      return int(-a.value)
    case 'float':
      return float(-a.value)
    case 'big':
      return big(-a.value)
  }
}

function apply(operator: Operator, a: Value, b: Value): Value {
  switch (operator) {
    case 'add':
      if (a.type === 'int' && b.type === 'int') return int(a.value + b.value)
      if (a.type !== 'float' && b.type !== 'float') return big(BigInt(a.value) + BigInt(b.value))
      return float(Number(a.value) + Number(b.value))
    case 'multiply':
      if (a.type === 'int' && b.type === 'int') return int(Math.imul(a.value, b.value))
      if (a.type !== 'float' && b.type !== 'float') return big(BigInt(a.value) * BigInt(b.value))
      return float(Number(a.value) * Number(b.value))
  }
}

export function evaluate(e: Expression): Value {
  switch (e.node) {
    case 'literal':
      return e.value
    case 'negate':
      return negate(evaluate(e.operand))
    case 'binary':
      return apply(e.operator, evaluate(e.left), evaluate(e.right))
  }
}
