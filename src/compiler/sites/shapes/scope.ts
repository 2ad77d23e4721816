/** Lets the printers of `shape/print` write into a user's file. */
import { HELPERS, js, list, type Code, type Scope } from '../../../shape/print/code'
import type { Module } from '../../analysis/module'
import { bare, isFunction, type Node } from '../../analysis/syntax'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'

const shadowsArray = ({ names, scopes }: Module): boolean =>
  names.has('Array') && scopes.scopes.some(({ set }) => set.has('Array'))

/** The variables and helpers of one site, and the expressions that run before its result. */
export class SiteScope implements Scope {
  #variables = new Map<string, string | undefined>()
  #steps: Code[] = []

  constructor(readonly writer: Writer) {}

  get array(): string {
    const { unit, constants } = this.writer
    return shadowsArray(unit.module) || shadowsArray(constants.module) ? '([].constructor)' : 'Array'
  }

  variable(name: string): string {
    if (!this.#variables.has(name)) this.#variables.set(name, this.writer.temporary(name))
    return this.#variables.get(name)!
  }

  body(write: () => Code): Code {
    const outer = this.#variables
    this.#variables = new Map()
    const body = this.writer.framedStatements(write as () => Part)
    this.#variables = outer
    return body
  }

  helper(name: keyof typeof HELPERS): string {
    const { unit } = this.writer
    return unit.once(`shape ${name}`, () =>
      unit.declare(name, 'a,b', `return ${HELPERS[name](unit.libraryExport('shape'))}`),
    )
  }

  assign(pointer: string, value: Code): Code {
    const { unit } = this.writer
    if (unit.module.isStrict) return js`${pointer}.value=${value}`
    const assign = unit.once('shape assign', () =>
      unit.declare('assign', 'a,b', '(()=>{"use strict";a.value=b})()'),
    )
    return js`${assign}(${pointer},${value})`
  }

  /** Runs an expression before the result. */
  first(step: Code): void {
    this.#steps.push(step)
  }

  /** A user's expression, which takes no name from a variable that it is assigned to. */
  valueOf(node: Node | undefined): Code {
    if (!node) return 'void 0'
    const isNamed = isFunction(bare(node)) || bare(node).type === 'ClassExpression'
    return js`(${isNamed ? '0,' : ''}${this.writer.write(node)})`
  }

  /** Evaluates a user's expression before the result, into a variable. */
  hold(name: string, node: Node | undefined): string {
    const variable = this.variable(name)
    this.first(js`${variable}=${this.valueOf(node)}`)
    return variable
  }

  /** The result of `write`, after the steps that it asked for. */
  sequence(write: () => Code): Code {
    const outer = this.#steps
    const steps: Code[] = (this.#steps = [])
    steps.push(write())
    this.#steps = outer
    return js`(${list(steps)})`
  }
}

export const AWAITS = 'it awaits or yields in a place that can hold no variable'

/** Writes a site in place of `node`. Gives nothing if it has no place for variables: see `AWAITS`. */
export function writeSite(node: Node, writer: Writer, write: (scope: SiteScope) => Code): Part | undefined {
  const scope = new SiteScope(writer)
  const site = (): Code => scope.sequence(() => write(scope))
  if (scope.variable('data')) return site() as Part
  return writer.mayWrap(node) ? (js`(()=>${scope.body(() => js`return ${site()}`)})()` as Part) : undefined
}
