/** Reads a chain into the core's own rows, with stand-ins for what only exists at run time. */
import type { Callable } from '../../common/check'
import { ROLES } from '../../dispatch/matcher'
import { allOf, arrayOf } from '../../dispatch/more-patterns'
import { _, instanceOf, is, not, oneOf, when } from '../../dispatch/patterns'
import type { Row } from '../../dispatch/table/plan'
import { readCase, readRow } from '../../dispatch/table/read-row'
import { functionAt } from '../analysis/bindings'
import { bare, findAll, hasSpread, nameOf, type Node } from '../analysis/syntax'
import type { Constants } from '../evaluator/constants'
import type { Chain, Link } from './table-chain'

/** An expression that is evaluated at run time: a function, or the object of handlers of `cases`. */
export interface Operand {
  readonly node: Node
  readonly role: string
  /** How many rows come before it. */
  readonly row: number
  /** For `cases`: the handler of each tag. */
  readonly cases?: ReadonlyMap<string, Node>
  /** For `cases` whose tags are only known at run time: the field that holds the tag. */
  readonly lookup?: string | number
}

/** What a function or an `owner` in the rows stands for: an operand, or its property `tag`. */
export interface StandIn {
  readonly operand: Operand
  readonly tag?: string
  readonly node: Node
}

/** The role of the argument of `exhaustive`, where `undefined` means none. */
export const OPTIONAL_HANDLER = 'optional'

const ARGUMENT_COUNTS: Record<string, number[]> = {
  returns: [0],
  on: [2, 3],
  cases: [2],
  otherwise: [1],
  exhaustive: [0, 1],
}

type Maker = (...parts: unknown[]) => unknown

/** The functions that make a pattern of other patterns. */
const COMBINERS = new Map(Object.entries({ oneOf, allOf, not, arrayOf }) as [string, Maker][])

/** Raised with the reason that a chain is not static. */
class NotStatic extends Error {}

export class TableReader {
  readonly rows: Row[] = []
  /** In the order of their evaluation. */
  readonly operands: Operand[] = []
  readonly standIns = new Map<object, StandIn>()
  fallback: Callable | undefined

  constructor(private readonly constants: Constants) {}

  /** Reads every link, or gives the reason that it cannot. */
  read({ name, root, links }: Chain): string | undefined {
    if (hasSpread(root.arguments)) return `${name} is given a spread`
    if (name === 'dispatch' && root.arguments.length > 0) return 'dispatch is given arguments'
    try {
      for (const link of links) this.#link(link, name, root.arguments.length === 1)
      return undefined
    } catch (error) {
      const { message } = error as Error
      if (error instanceof NotStatic) return message
      // At run time only a table has limits, and `match` refuses a pattern only on coming to it.
      return `${name === 'match' ? 'it cannot be planned' : 'it will be refused'}: ${message}`
    }
  }

  #link({ method, call }: Link, name: Chain['name'], isSingle: boolean): void {
    const [first, ...others] = call.arguments
    const counts = ARGUMENT_COUNTS[method]
    if (!counts.includes(call.arguments.length) || hasSpread(call.arguments))
      throw new NotStatic(`${method} does not have ${counts.join(' or ')} plain arguments`)
    if (method === 'on') {
      const pattern = this.#pattern(first)
      const tests = readRow(isSingle ? [pattern] : pattern)
      const guard = others.length > 1 ? this.#function(others[0], ROLES.guard) : undefined
      this.rows.push({ tests, guard, handler: this.#function(others.at(-1)!, ROLES.handler) })
    } else if (method === 'cases') this.#cases(first, others[0], name === 'dispatch')
    else if (first)
      this.fallback = this.#function(first, method === 'otherwise' ? ROLES.handler : OPTIONAL_HANDLER)
  }

  #operand(node: Node, role: string, more?: Partial<Operand>): Operand {
    this.operands.push({ node, role, row: this.rows.length, ...more })
    return this.operands.at(-1)!
  }

  #standIn(standIn: StandIn): Callable {
    const fn = (): void => {}
    this.standIns.set(fn, standIn)
    return fn
  }

  #function(node: Node, role: string): Callable {
    return this.#standIn({ operand: this.#operand(node, role), node })
  }

  #cases(key: Node, handlers: Node, mayLookUp: boolean): void {
    const name = this.constants.of(key)?.value
    const properties = this.constants.propertiesOf(handlers)
    if (typeof name !== 'string' && typeof name !== 'number')
      throw new NotStatic('cases is not given a literal name')
    if (!properties && mayLookUp) return this.#lookUp(name, handlers)
    if (!properties) throw new NotStatic('cases is not given a plain object literal')
    const cases = new Map(
      Object.entries(Object.fromEntries(properties)).map(([tag, { value }]) => [tag, value]),
    )
    const operand = this.#operand(handlers, ROLES.handler, { cases })
    for (const [tag, node] of cases) {
      const owner = this.#mayUseThis(node) ? this.#standIn({ operand, node: handlers }) : undefined
      this.rows.push({ tests: readCase(name, tag), handler: this.#standIn({ operand, tag, node }), owner })
    }
  }

  /** One row for all the cases: its predicate finds the handler, and its handler calls that. */
  #lookUp(lookup: string | number, node: Node): void {
    const operand = this.#operand(node, ROLES.handler, { lookup })
    const [find, handler] = ['find', 'run'].map((tag) => this.#standIn({ operand, tag, node }))
    this.rows.push({ tests: readRow([when(find)]), handler })
  }

  #mayUseThis(handler: Node): boolean {
    const fn = functionAt(this.constants.module, handler)
    if (fn?.type === 'ArrowFunctionExpression') return false
    return !fn || findAll(fn, ({ type }) => type === 'ThisExpression' || type === 'Super').length > 0
  }

  #pattern(expression: Node): unknown {
    const { module } = this.constants
    const node = bare(expression)
    const constant = this.constants.of(node)
    if (constant) return constant.value
    if (module.libraryName(node) === '_') return _
    if (node.type === 'MemberExpression' && module.libraryName(node.object) === 'is') {
      const kind = nameOf(node.property, node.computed) ?? ''
      if (Object.hasOwn(is, kind)) return is[kind as keyof typeof is]
    }
    if (node.type === 'ArrayExpression') return node.elements.flatMap((element) => this.#items(element))
    const properties = this.constants.propertiesOf(node)
    if (properties)
      return Object.fromEntries([...properties].map(([name, { value }]) => [name, this.#pattern(value)]))
    if (node.type === 'CallExpression' && !hasSpread(node.arguments)) {
      const name = module.libraryName(node.callee) ?? ''
      const only = node.arguments.length === 1 ? node.arguments[0] : undefined
      if (name === 'when' && only) return when(this.#function(only, ROLES.when))
      if (name === 'instanceOf' && only) return instanceOf(this.#function(only, ROLES.instanceOf) as never)
      const combine = COMBINERS.get(name)
      if (combine) return combine(...node.arguments.map((part) => this.#pattern(part)))
    }
    throw this.#unknown(node)
  }

  /** The patterns that one element of an array literal adds. */
  #items(element: Node | null): unknown[] {
    if (element?.type !== 'SpreadElement') return [element ? this.#pattern(element) : undefined]
    const spread = this.#pattern(element.argument)
    if (Array.isArray(spread)) return spread
    throw this.#unknown(element)
  }

  #unknown({ range: [start, end] }: Node): NotStatic {
    const [firstLine] = this.constants.module.source.slice(start, Math.min(end, start + 60)).split('\n')
    return new NotStatic(`the pattern \`${firstLine.trim()}\` is not known at build time`)
  }
}
