import { isEntry } from '../analysis/imports'
import type { Module } from '../analysis/module'
import type { Node } from '../analysis/syntax'
import type { Part } from './assemble'

/**
 * TypeScript drops an import whose names are not used, and with it the effects of that module. So where every use
 * stands in rewritten code, which may have lost it, this gives a bare import to put after the declaration.
 */
export function keptImport(node: Node, module: Module, rewritten: ReadonlySet<Node>): Part | undefined {
  if (!module.isTypeScript || node.type !== 'ImportDeclaration' || isEntry(node.source.value))
    return undefined
  const isRewritten = (each: Node | undefined): boolean =>
    !!each && (rewritten.has(each) || isRewritten(each.parent))
  const uses = module.declaredBy(node).flatMap((variable) => module.usesOf(variable))
  if (node.importKind === 'type' || uses.length === 0 || !uses.every(isRewritten)) return undefined
  return `;import ${module.source.slice(node.source.range[0], node.range[1])};`
}
