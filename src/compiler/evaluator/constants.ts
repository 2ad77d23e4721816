import type { Variable } from '@typescript-eslint/scope-manager'
import { constDeclarator, declarationOf, isInitialised } from '../analysis/bindings'
import type { Module } from '../analysis/module'
import { BINARY, UNARY } from './operators'
import { bare, nameOf, type Node, type NodeOf } from '../analysis/syntax'

/** A primitive that is known at build time. `chosen` says that it depends on a template's choice. */
export interface Constant {
  readonly value: unknown
  readonly chosen: boolean
}

/** What a factory's parameter is known to hold: one literal, or the literal fields of the whole choice. */
export type Binding = { readonly value: unknown } | { readonly fields: ReadonlyMap<string, unknown> }

/** Keeps `const b = a + a` chains from growing without bound, and long strings from being repeated. */
const MAX_LENGTH = 1000

const GLOBALS = new Map<string | undefined, unknown>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
])

/** The value of `operation` on constants, unless one is unknown or it throws. */
function derive(
  inputs: (Constant | undefined)[],
  operation: (...values: never[]) => unknown,
): Constant | undefined {
  if (!inputs.every((input) => input !== undefined)) return undefined
  try {
    const value = operation(...inputs.map((input) => input.value as never))
    return String(value).length <= MAX_LENGTH
      ? { value, chosen: inputs.some((input) => input.chosen) }
      : undefined
  } catch {
    return undefined
  }
}

/** Whether `left` alone decides a logical expression. */
export const shortCircuits = (operator: string, left: unknown): boolean =>
  operator === '&&' ? !left : operator === '||' ? !!left : left !== null && left !== undefined

/** Evaluates the expressions that have one primitive value and no effect, given the choices in force. */
export class Constants {
  readonly #cache = new Map<Node, Constant | undefined>()

  constructor(
    readonly module: Module,
    readonly bindings: ReadonlyMap<Variable, Binding> = new Map(),
  ) {}

  with(bindings: Iterable<readonly [Variable, Binding]>): Constants {
    return new Constants(this.module, new Map([...this.bindings, ...bindings]))
  }

  of(node: Node): Constant | undefined {
    if (!this.#cache.has(node)) {
      this.#cache.set(node, undefined)
      this.#cache.set(node, this.#evaluate(bare(node)))
    }
    return this.#cache.get(node)
  }

  /** The name of a property or member, computed or not. */
  keyOf(key: Node, computed: boolean): string | undefined {
    return computed ? (derive([this.of(key)], String)?.value as string | undefined) : nameOf(key, false)
  }

  /** The properties of an object literal by name, if all are plain, known and distinct. */
  propertiesOf(expression: Node): Map<string, NodeOf<'Property'>> | undefined {
    const node = bare(expression)
    if (node.type !== 'ObjectExpression') return undefined
    const properties = new Map<string, NodeOf<'Property'>>()
    for (const property of node.properties) {
      if (property.type !== 'Property' || property.kind !== 'init') return undefined
      const name = this.keyOf(property.key, property.computed)
      if (name === undefined || name === '__proto__' || properties.has(name)) return undefined
      properties.set(name, property)
    }
    return properties
  }

  #evaluate(node: Node): Constant | undefined {
    switch (node.type) {
      case 'Literal':
        return 'regex' in node && node.regex ? undefined : { value: node.value, chosen: false }
      case 'TemplateLiteral': {
        const raw = node.quasis.map((quasi) => quasi.value.cooked)
        return derive(
          node.expressions.map((part) => this.of(part)),
          (...values) => String.raw({ raw } as never, ...values),
        )
      }
      case 'Identifier':
        return this.#variable(node)
      case 'MemberExpression':
        return this.#field(bare(node.object), this.keyOf(node.property, node.computed))
      case 'ChainExpression':
        return this.of(node.expression)
      case 'UnaryExpression':
        return UNARY[node.operator] && derive([this.of(node.argument)], UNARY[node.operator]!)
      case 'BinaryExpression':
        return (
          BINARY[node.operator] && derive([this.of(node.left), this.of(node.right)], BINARY[node.operator]!)
        )
      case 'LogicalExpression': {
        const left = this.of(node.left)
        return !left || shortCircuits(node.operator, left.value) ? left : this.#taken(left, node.right)
      }
      case 'ConditionalExpression': {
        const test = this.of(node.test)
        return test && this.#taken(test, test.value ? node.consequent : node.alternate)
      }
      case 'CallExpression':
        return this.#call(node)
      default:
        return undefined
    }
  }

  #taken(condition: Constant, branch: Node): Constant | undefined {
    return derive([condition, this.of(branch)], (_, value) => value)
  }

  #binding(node: Node): Binding | undefined {
    const variable = this.module.variableAt(node)
    const binding = variable && this.bindings.get(variable)
    return binding && isInitialised(this.module, node) ? binding : undefined
  }

  #variable(node: Node): Constant | undefined {
    const global = this.module.globalAt(node)
    if (GLOBALS.has(global)) return { value: GLOBALS.get(global), chosen: false }
    const binding = this.#binding(node)
    if (binding) return 'value' in binding ? { value: binding.value, chosen: true } : undefined
    const { id, init } = constDeclarator(this.module, node) ?? {}
    if (!id || !init) return undefined
    if (id.type !== 'ObjectPattern') return id.type === 'Identifier' ? this.of(init) : undefined
    const declared: unknown = this.module.variableAt(node)?.identifiers[0]
    const property = id.properties.find((candidate) => candidate.value === declared)
    return property?.type === 'Property'
      ? this.#field(bare(init), this.keyOf(property.key, property.computed))
      : undefined
  }

  #field(owner: Node, name: string | undefined): Constant | undefined {
    if (name === undefined) return undefined
    const binding = this.#binding(owner)
    if (binding && 'fields' in binding && binding.fields.has(name))
      return { value: binding.fields.get(name), chosen: true }
    const declaration = declarationOf(this.module.variableAt(owner))
    if (declaration?.type !== 'TSEnumDeclaration' || !isInitialised(this.module, owner)) return undefined
    // TypeScript itself treats the members of an enum as constants.
    let member: Constant | undefined = { value: -1, chosen: false }
    for (const { id, initializer } of declaration.body.members) {
      member = initializer ? this.of(initializer) : derive([member], (previous: number) => previous + 1)
      if (nameOf(id, false) === name) return member
    }
    return undefined
  }

  #call(node: NodeOf<'CallExpression'>): Constant | undefined {
    const name = this.module.libraryName(node.callee)
    const [first, second] = node.arguments
    const key = first && (name === 'opposite' || name === 'select') ? this.of(first) : undefined
    if (!key) return undefined
    if (name === 'opposite') {
      const isDirection = node.arguments.length === 1 && (key.value === 'min' || key.value === 'max')
      return isDirection ? { value: key.value === 'min' ? 'max' : 'min', chosen: key.chosen } : undefined
    }
    const cases = node.arguments.length === 2 ? this.propertiesOf(second) : undefined
    const picked = cases?.get(caseName(key.value)!)
    return picked && [...cases!.values()].every(({ value }) => this.of(value))
      ? this.#taken(key, picked.value)
      : undefined
  }
}

/** The case that `select` looks for, if the key is of a kind that it takes. */
export const caseName = (key: unknown): string | undefined =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'boolean' ? String(key) : undefined
