/** Finds the calls of a whole table or `match`, from the one that starts it to the one that ends it. */
import type { Module } from '../analysis/module'
import { bare, nameOf, type Call, type Node } from '../analysis/syntax'

export interface Link {
  readonly method: string
  readonly call: Call
}

export interface Chain {
  readonly name: 'dispatch' | 'match'
  readonly root: Call
  readonly links: readonly Link[]
}

const ENDINGS = ['exhaustive', 'otherwise']
const STEPS = ['returns', 'on', 'cases']

/** The library function that a call starts a chain with, if it starts one. */
export function chainName(call: Call, module: Module): Chain['name'] | undefined {
  const name = module.libraryName(call.callee)
  return name === 'dispatch' || name === 'match' ? name : undefined
}

export function chainEndingAt(last: Call, module: Module): Chain | undefined {
  const links: Link[] = []
  for (let node: Node = last; node.type === 'CallExpression' && !node.optional;) {
    const name = chainName(node, module)
    if (name) return links.length > 0 ? { name, root: node, links: links.reverse() } : undefined
    const callee = bare(node.callee)
    if (callee.type !== 'MemberExpression' || callee.optional) break
    const method = nameOf(callee.property, callee.computed) ?? ''
    if (!(links.length === 0 ? ENDINGS : STEPS).includes(method)) break
    links.push({ method, call: node })
    node = bare(callee.object)
  }
  return undefined
}
