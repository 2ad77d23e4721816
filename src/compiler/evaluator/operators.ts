/**
 * The operators that may be applied to primitives at build time. The operands are typed as numbers only to
 * satisfy the checker.
 */
type Operators = Partial<Record<string, (a: number, b: number) => unknown>>

/** Engines round a power differently, so only one that is a safe integer is known. Any other throws. */
function exactPower(base: number, exponent: number): unknown {
  if (exponent > 64) throw new RangeError('Too large a power')
  if (typeof base === 'bigint') return base ** exponent
  const power = Number(BigInt(base) ** BigInt(exponent))
  if (!Object.is(power, base ** exponent) || !Number.isSafeInteger(power)) throw new RangeError('Not exact')
  return power
}

export const UNARY: Operators = {
  '!': (a) => !a,
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
  typeof: (a) => typeof a,
  void: () => undefined,
}

export const BINARY: Operators = {
  '**': exactPower,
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
