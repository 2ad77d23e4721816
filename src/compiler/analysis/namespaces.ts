import type { Reference } from '@typescript-eslint/scope-manager'
import type { Module } from './module'
import type { Node, NodeOf } from './syntax'

type Namespace = NodeOf<'TSModuleDeclaration'>

function around(node: Node): Namespace[] {
  const { parent } = node
  return !parent ? [] : parent.type === 'TSModuleDeclaration' ? [parent, ...around(parent)] : around(parent)
}

/**
 * The blocks of one namespace see each other's exports, which the scope analysis does not know. Gives a test for
 * the references that it has therefore resolved to a variable further out.
 */
export function mergedNames(
  module: Module,
  namespaces: readonly Namespace[],
): (reference: Reference) => boolean {
  const pathOf = (namespace: Namespace): string[] =>
    [namespace, ...around(namespace)]
      .reverse()
      .flatMap(({ id }) => module.source.slice(...id.range).split(/\s*\.\s*/))
  const exported = new Set<string>()
  for (const namespace of namespaces) {
    const path = pathOf(namespace)
    path.forEach((_, i) => i > 0 && exported.add(path.slice(0, i + 1).join('.')))
    for (const statement of namespace.body?.body ?? []) {
      if (statement.type !== 'ExportNamedDeclaration' || !statement.declaration) continue
      for (const variable of module.declaredBy(statement.declaration)) {
        if (variable.isValueVariable && variable.scope.block === (namespace as unknown))
          exported.add([...path, variable.name].join('.'))
      }
    }
  }
  return ({ identifier, resolved }) => {
    const [start, end] = resolved?.scope.block.range ?? [0, Infinity]
    return around(identifier as unknown as Node).some((namespace) => {
      if (
        start >= namespace.range[0] &&
        end <= namespace.range[1] &&
        resolved?.scope.block.type !== 'Program'
      )
        return false
      const path = pathOf(namespace)
      const [outer] = around(namespace)
      const depth = outer ? pathOf(outer).length : 0
      return path.some(
        (_, i) => i >= depth && exported.has([...path.slice(0, i + 1), identifier.name].join('.')),
      )
    })
  }
}
