/** Reads a chain of `dispatch()` calls into the core's own rows, with stand-ins for what only exists at run time. */
import type { Callable } from '../../common/check'
import { _, instanceOf, is, not, oneOf, when } from '../../dispatch/patterns'
import { ROLES } from '../../dispatch/matcher'
import type { Row } from '../../dispatch/plan'
import { readRow } from '../../dispatch/read-row'
import type { Constants } from '../evaluator/constants'
import { bare, hasSpread, nameOf, type Call, type Node } from '../analysis/syntax'

interface Link {
  readonly method: string
  readonly call: Call
}

/** An expression that the compiled table is handed: a function, or the object of handlers of `cases`. */
export interface Operand {
  readonly node: Node
  readonly role: string
  /** For `cases`: the handler of each tag. */
  readonly cases?: ReadonlyMap<string, Node>
}

interface StandIn {
  readonly operand: number
  readonly tag?: string
  readonly node: Node
}

/** Raised with the reason that a table is not static. */
export class NotStatic extends Error {}

/** The calls of a whole table, from `dispatch()` to the one that ends it, if `last` is such an ending. */
export function chainEndingAt(last: Call, { module }: Constants): { root: Call; links: Link[] } | undefined {
  const links: Link[] = []
  for (let node: Node = last; node.type === 'CallExpression' && !node.optional;) {
    if (module.libraryName(node.callee) === 'dispatch') {
      return links.length > 0 && node.arguments.length === 0
        ? { root: node, links: links.reverse() }
        : undefined
    }
    const callee = bare(node.callee)
    if (callee.type !== 'MemberExpression' || callee.optional) break
    const method = nameOf(callee.property, callee.computed) ?? ''
    if (!(links.length === 0 ? ['exhaustive', 'otherwise'] : ['on', 'cases']).includes(method)) break
    links.push({ method, call: node })
    node = bare(callee.object)
  }
  return undefined
}

export class TableReader {
  readonly rows: Row[] = []
  readonly operands: Operand[] = []
  readonly standIns = new Map<Callable, StandIn>()
  fallback: Callable | undefined

  constructor(private readonly constants: Constants) {}

  read({ method, call }: Link): void {
    const [first, second] = call.arguments
    const wanted = method === 'on' || method === 'cases' ? 2 : method === 'otherwise' || first ? 1 : 0
    if (call.arguments.length !== wanted || hasSpread(call.arguments)) {
      throw new NotStatic(`${method} does not have ${wanted} plain arguments`)
    }
    if (method === 'on')
      this.rows.push({ tests: readRow(this.#row(first)), handler: this.#operand(second, ROLES.handler) })
    else if (method === 'cases') this.#cases(first, second)
    else if (first)
      this.fallback = this.#operand(first, method === 'otherwise' ? ROLES.handler : OPTIONAL_HANDLER)
  }

  #standIn(standIn: StandIn): Callable {
    const fn = (): void => {}
    this.standIns.set(fn, standIn)
    return fn
  }

  #operand(node: Node, role: string): Callable {
    return this.#standIn({ operand: this.operands.push({ node, role }) - 1, node })
  }

  #cases(key: Node, handlers: Node): void {
    const name = this.constants.of(key)?.value
    const properties = this.constants.propertiesOf(handlers)
    if ((typeof name !== 'string' && typeof name !== 'number') || !properties) {
      throw new NotStatic('cases is not given a literal name and a plain object literal')
    }
    const cases = new Map(
      Object.entries(Object.fromEntries(properties)).map(([tag, { value }]) => [tag, value]),
    )
    const operand = this.operands.push({ node: handlers, role: ROLES.handler, cases }) - 1
    for (const [tag, node] of cases) {
      this.rows.push({ tests: readRow([{ [name]: tag }]), handler: this.#standIn({ operand, tag, node }) })
    }
  }

  #row(expression: Node): unknown[] {
    const node = bare(expression)
    if (node.type !== 'ArrayExpression') throw this.#unknown(node)
    return node.elements.map((element) => (element ? this.#pattern(element) : undefined))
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
    const properties = this.constants.propertiesOf(node)
    if (properties)
      return Object.fromEntries([...properties].map(([name, { value }]) => [name, this.#pattern(value)]))
    if (node.type === 'CallExpression' && !hasSpread(node.arguments)) {
      const name = module.libraryName(node.callee)
      const only = node.arguments.length === 1 ? node.arguments[0] : undefined
      if (name === 'oneOf') return oneOf(...node.arguments.map((option) => this.#pattern(option) as never))
      if (name === 'not' && only) return not(this.#pattern(only) as never)
      if (name === 'when' && only) return when(this.#operand(only, ROLES.when))
      if (name === 'instanceOf' && only) return instanceOf(this.#operand(only, ROLES.instanceOf) as never)
    }
    throw this.#unknown(node)
  }

  #unknown({ range: [start, end] }: Node): NotStatic {
    const [firstLine] = this.constants.module.source.slice(start, Math.min(end, start + 60)).split('\n')
    return new NotStatic(`the pattern \`${firstLine.trim()}\` is not known at build time`)
  }
}

/** The role of the argument of `exhaustive`, where `undefined` means none. */
export const OPTIONAL_HANDLER = 'optional'
