/**
 * Where a call keeps what it learns on first use. Engines fold a field that is set once on a `const` object, and
 * with it the test for whether it is set, where they would load and test a `var` on each pass. But a `const` is not
 * hoisted, so code that can run before its file has started must not count on it.
 */
import { isEntry } from '../../analysis/imports'
import type { Module } from '../../analysis/module'
import { withExport, type Node } from '../../analysis/syntax'
import type { Unit } from '../../output/unit'

/** Declares an empty object before the file's first statement. */
export function declareHolder(name: string, unit: Unit): void {
  unit.imports.push(`const ${name} = {};`)
}

/** Test runners move these calls above the imports. */
const HOISTED_CALL = /(vi|vitest|jest)\s*\.\s*mock\b/y

function isReachedEarly(node: Node, module: Module, seen: Set<Node>): boolean {
  let statement = node
  while (withExport(statement).parent!.parent) statement = statement.parent!
  // What is copied from another file is only linked once this one has started.
  if (withExport(statement).parent !== module.program || seen.has(statement)) return false
  seen.add(statement)
  HOISTED_CALL.lastIndex = statement.range[0]
  if (statement.type !== 'FunctionDeclaration') return HOISTED_CALL.test(module.source)
  if (withExport(statement) !== statement) return true
  return module
    .usesOf(module.declaredBy(statement)[0])
    .some(
      (use) =>
        use.parent!.type === 'ExportSpecifier' ||
        use.parent!.type === 'ExportDefaultDeclaration' ||
        isReachedEarly(use, module, seen),
    )
}

/**
 * Whether an import cycle could run the node before the file's first statement, by calling an exported function
 * declaration. Any import but the library's may lead back, since an alias or a mock can hide a cycle.
 */
export const mayRunEarly = (node: Node, { module }: Unit): boolean =>
  isReachedEarly(node, module, new Set()) &&
  module.program.body.some((each) => 'source' in each && each.source && !isEntry(each.source.value))
