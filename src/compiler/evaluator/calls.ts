/** The calls that are made at build time: a few of the library's, and built-ins that every engine agrees on. */
import { bare, nameOf, type Call } from '../analysis/syntax'
import type { Constants } from './constants'
import { derive, fieldOf, isPrimitive, itemsOf, plain, through, type Known } from './values'

const STRING_METHODS = new Set(
  'at charAt charCodeAt endsWith includes indexOf slice startsWith toLowerCase toUpperCase'.split(' '),
)
const ARRAY_METHODS = new Set(['at', 'includes', 'indexOf'])
const MATH = new Set('abs ceil clz32 floor imul max min round sign trunc'.split(' '))

/** The case that `select` looks for, if the key is of a kind that it takes. */
export const caseName = (key: unknown): string | undefined =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'boolean' ? String(key) : undefined

function libraryCall(name: string, call: Call, constants: Constants): Known | undefined {
  const [first, second] = call.arguments
  const key = first && (name === 'opposite' || name === 'select') ? constants.known(first) : undefined
  if (!isPrimitive(key) || call.arguments.length !== (name === 'select' ? 2 : 1)) return undefined
  if (name === 'opposite') {
    return key.value === 'min' || key.value === 'max'
      ? through([key], plain(key.value === 'min' ? 'max' : 'min'))
      : undefined
  }
  // A case that is missing throws, where a missing field is `undefined`.
  const picked = caseName(key.value) === undefined ? undefined : fieldOf(constants.known(second), key)
  return picked?.value === undefined ? undefined : picked
}

export function callValue(call: Call, constants: Constants): Known | undefined {
  const { module } = constants
  const name = module.libraryName(call.callee)
  if (name) return libraryCall(name, call, constants)
  const callee = bare(call.callee)
  const method = callee.type === 'MemberExpression' ? nameOf(callee.property, callee.computed) : undefined
  if (callee.type !== 'MemberExpression' || !method) return undefined
  const on = (inputs: (Known | undefined)[], receiver: (values: unknown[]) => unknown): Known | undefined =>
    derive([...inputs, ...call.arguments.map((node) => constants.known(node))], (...values: unknown[]) =>
      (receiver(values.splice(0, inputs.length)) as Record<string, (...args: unknown[]) => unknown>)[method](
        ...values,
      ),
    )
  if (module.globalAt(callee.object) === 'Math') return MATH.has(method) ? on([], () => Math) : undefined
  if (!STRING_METHODS.has(method)) return undefined
  const owner = constants.known(callee.object)
  if (typeof owner?.value === 'string') return on([owner], ([text]) => text)
  const items = ARRAY_METHODS.has(method) ? itemsOf(owner) : undefined
  return items && on([fieldOf(owner, plain('length')), ...items], ([, ...list]) => list)
}
