import type { Variable } from '@typescript-eslint/scope-manager'
import type { Module } from '../analysis/module'
import { bare, nameOf, rootOf, type Node, type NodeOf } from '../analysis/syntax'
import { callValue } from './calls'
import { enumFields, lastingValue, literalFields, memberValue } from './objects'
import { BINARY, literal, UNARY } from './operators'
import { derive, fieldOf, isPrimitive, itemsOf, plain, shortCircuits, through, type Known } from './values'
import { importedValue, variableValue } from './variables'

/** A primitive that is known at build time. */
export type Constant = Known

/** What a parameter or a loop's counter is known to hold. */
export type Binding = Pick<Known, 'value'> & Partial<Known>

interface Setting {
  readonly bindings: ReadonlyMap<Variable, Binding>
  /** Collects the tests that the output must make at run time. Without it, nothing of another file is known. */
  readonly assumptions?: Set<string>
  /** For code that is copied into another file: how it reads each top-level variable of its own. */
  readonly homeNames?: ReadonlyMap<Variable, string>
  readonly cache: Map<Node | Variable, Known | undefined>
  /** The evaluators of the other files, each made once. */
  readonly others: Map<Module, Constants>
}

/** Evaluates the expressions that have one value and no effect, given the choices in force. */
export class Constants {
  readonly bindings: Setting['bindings']
  readonly assumptions: Setting['assumptions']
  readonly setting: Setting

  constructor(
    readonly module: Module,
    setting: Partial<Setting> = {},
  ) {
    const { bindings = new Map(), cache = new Map(), others = new Map() } = setting
    const { assumptions, homeNames } = setting
    this.setting = { bindings, assumptions, homeNames, cache, others }
    this.bindings = bindings
    this.assumptions = assumptions
  }

  with(added: Iterable<readonly [Variable, Binding]>): Constants {
    return new Constants(this.module, {
      ...this.setting,
      bindings: new Map([...this.bindings, ...added]),
      cache: undefined,
    })
  }

  assuming(assumptions: Set<string> | undefined): Constants {
    return new Constants(this.module, { ...this.setting, assumptions })
  }

  /** An evaluator for the top level of a file, with no choice in force. */
  at(module: Module, setting?: Pick<Setting, 'assumptions' | 'homeNames'>): Constants {
    const { others } = this.setting
    if (setting) return new Constants(module, { ...setting, others })
    return others.get(module) ?? others.set(module, new Constants(module, { others })).get(module)!
  }

  /** Says that the output depends on a value. Gives nothing if what it assumes could not be tested. */
  relyOn(known: Known | undefined): Known | undefined {
    if (!known || (known.assumes.length > 0 && !this.assumptions)) return undefined
    for (const test of known.assumes) this.assumptions!.add(test)
    return known
  }

  /** The primitive that an expression gives. The output may depend on it. */
  of(node: Node): Constant | undefined {
    const known = this.known(node)
    return isPrimitive(known) ? this.relyOn(known) : undefined
  }

  /** The primitives in an array literal or a constant tuple. The output may depend on them. */
  listOf(node: Node): unknown[] | undefined {
    const list = this.known(node)
    const items = itemsOf(list)
    const isKnown =
      items?.every(isPrimitive) &&
      [fieldOf(list, plain('length')), ...items].every((each) => this.relyOn(each))
    return isKnown ? items!.map((item) => item!.value) : undefined
  }

  /** What an expression gives, primitive or not. To depend on it, pass it to `relyOn`. */
  known(node: Node): Known | undefined {
    const { cache } = this.setting
    if (!cache.has(node)) {
      cache.set(node, undefined)
      cache.set(node, this.#evaluate(bare(node)))
    }
    return cache.get(node)
  }

  /** What a parameter is given by this argument, which may have effects, and fields that are not known. */
  given(node: Node): Known | undefined {
    const lasting = lastingValue(node, this)
    const fields = lasting
      ? undefined
      : literalFields(bare(node), (child) => lastingValue(child, this), true, this)
    return fields ? plain(fields) : lasting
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

  /** A top-level variable or a field of one, as a test outside all functions would read it. */
  spell(expression: Node): string | undefined {
    const node = bare(expression)
    const variable = this.module.variableAt(rootOf(node))
    if (!variable || !this.module.isTopLevel(variable)) return undefined
    if (node.type !== 'MemberExpression') return this.setting.homeNames?.get(variable) ?? variable.name
    return `${this.spell(node.object)}[${literal(nameOf(node.property, node.computed))}]`
  }

  #evaluate(node: Node): Known | undefined {
    switch (node.type) {
      case 'Literal':
        return 'regex' in node && node.regex ? undefined : plain(node.value)
      case 'TemplateLiteral': {
        const raw = node.quasis.map((quasi) => quasi.value.cooked)
        return derive(
          node.expressions.map((part) => this.known(part)),
          (...values) => String.raw({ raw } as never, ...values),
        )
      }
      case 'ArrayExpression':
      case 'ObjectExpression': {
        const fields = literalFields(node, (child) => this.known(child), true, this)
        return fields && [...fields.entries.values()].every(Boolean) ? plain(fields) : undefined
      }
      case 'TSEnumDeclaration':
        return plain(enumFields(node, this))
      case 'TSEnumMember':
        return memberValue(node, this)
      case 'Identifier':
        return variableValue(node, this)
      case 'MemberExpression': {
        const key = node.computed
          ? this.known(node.property)
          : node.property.type === 'Identifier'
            ? plain(node.property.name)
            : undefined
        return key && (fieldOf(this.known(node.object), key) ?? importedValue(node, this))
      }
      case 'ChainExpression':
        return this.known(node.expression)
      case 'UnaryExpression':
        return UNARY[node.operator] && derive([this.known(node.argument)], UNARY[node.operator]!)
      case 'BinaryExpression':
        return (
          BINARY[node.operator] &&
          derive([this.known(node.left), this.known(node.right)], BINARY[node.operator]!)
        )
      case 'LogicalExpression': {
        const left = this.known(node.left)
        if (!isPrimitive(left)) return undefined
        return shortCircuits(node.operator, left.value) ? left : this.#taken(left, node.right)
      }
      case 'ConditionalExpression': {
        const test = this.known(node.test)
        return isPrimitive(test)
          ? this.#taken(test, test.value ? node.consequent : node.alternate)
          : undefined
      }
      case 'CallExpression':
        return callValue(node, this)
      default:
        return undefined
    }
  }

  #taken(condition: Known, branch: Node): Known | undefined {
    const result = this.known(branch)
    return result && through([condition], result)
  }
}
