/**
 * The operators that may be applied to primitives at build time. The operands are typed as numbers only to
 * satisfy the checker. `**` is absent because engines round it differently.
 */
type Operators = Partial<Record<string, (a: number, b: number) => unknown>>

export const UNARY: Operators = {
  '!': (a) => !a,
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
  typeof: (a) => typeof a,
  void: () => undefined,
}

export const BINARY: Operators = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
}

/** A primitive as an expression that needs no global. It is in parentheses unless it is a single token. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (value === undefined) return '(void 0)'
  if (typeof value === 'number' && !Number.isFinite(value)) return `(${Math.sign(value) || 0}/0)`
  const text = Object.is(value, -0) ? '-0' : typeof value === 'bigint' ? `${value}n` : String(value)
  return text.startsWith('-') ? `(${text})` : text
}
