/** Checks at run time what the compiler took from other files, so that an alias or a mock gets the code as written. */
import { importedBy, isEntry, offeredBy } from '../analysis/imports'
import { findAll, type Node } from '../analysis/syntax'
import type { Part } from './assemble'
import { PURE } from './unit'
import type { Writer } from './writer'

/** Assumes that each name that reached the library through another file is still the library's own. */
function assumeReexports(root: Node, { constants, unit }: Writer): void {
  const { module } = constants
  if (!module.usesReexport) return
  for (const node of findAll(root, ({ type }) => type === 'Identifier' || type === 'MemberExpression')) {
    const target = isEntry(importedBy(module, node)?.specifier) ? undefined : offeredBy(module, node)
    const name = target && 'library' in target && target.library !== '*' && constants.spell(node)
    if (name) constants.assumptions!.add(`${name} === ${unit.libraryExport(target.library, target.entry)}`)
  }
}

/**
 * What `write` makes of an expression. If that assumes anything, it is chosen only where the assumptions hold, and
 * `asWritten` otherwise. Inside code that is guarded already, they are added to that guard.
 */
export function guarded(
  node: Node,
  writer: Writer,
  write: (writer: Writer) => Part | undefined,
  asWritten: () => Part,
): Part | undefined {
  const { unit, constants } = writer
  const assumptions = constants.assumptions ?? new Set<string>()
  const assuming = constants.assumptions
    ? writer
    : writer.with({ constants: constants.assuming(assumptions) })
  const part = write(assuming)
  if (part !== undefined) assumeReexports(node, assuming)
  if (part === undefined || assuming === writer || assumptions.size === 0) return part

  const test = [...assumptions].join(' && ')
  const holds = unit.once(`holds ${test}`, () => {
    const held = unit.name('held')
    unit.helpers.push(
      `var ${held};`,
      `function ${held}_test() { try { return ${held} = ${test} } catch { return false } }`,
    )
    // A failure is not kept: in an import cycle the other file may not have run yet.
    return `(${held} || ${PURE}${held}_test())`
  })
  return [`(${holds} ? `, part, ' : ', asWritten(), ')']
}
