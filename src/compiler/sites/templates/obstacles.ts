/** What keeps one call of a function template from having a copy. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { bare, findAll, isInside, type Call, type Node } from '../../analysis/syntax'
import { needsTypeScript } from '../../output/erase-types'
import type { Unit } from '../../output/unit'
import type { FunctionTemplate } from './read-function'

const FILE_BOUND = ['require', 'module', 'exports', '__dirname', '__filename']

/** Why the function cannot be copied into another file, if it cannot. */
export function whyAtHomeOnly({ module, fn, globals }: FunctionTemplate): string | undefined {
  const has = (matches: (node: Node) => boolean): boolean => findAll(fn, matches).length > 0
  if (!module.isStrict) return 'its file is not in strict mode'
  if (has(({ type }) => type.startsWith('JSX')))
    return 'its function has JSX, whose meaning depends on the file'
  const isBound = (node: Node): boolean =>
    node.type === 'ImportExpression' || (node.type === 'MetaProperty' && node.meta.name === 'import')
  if (has(isBound) || FILE_BOUND.some((name) => globals.has(name)))
    return 'its function loads a module, or asks where its file is'
  if (module.isTypeScript && has(needsTypeScript)) return 'its function declares a TypeScript class or enum'
  return undefined
}

/** Why this call cannot have a copy in the file that is being compiled, if it cannot. */
export function obstacleTo(call: Call, template: FunctionTemplate, unit: Unit): string | undefined {
  const { module, fn, ownName, variable, globals, usesThis } = template
  if (call.optional) return 'the call is optional'
  if (usesThis && bare(call.callee).type !== 'Identifier')
    return 'its function reads `this`, and is called as a method'
  if (module === unit.module) {
    const isHidden = (outer: Variable): boolean =>
      module.scopes.scopes.some(
        ({ set, block, type }) =>
          type !== 'module' && isInside(block, fn) && ![undefined, ownName].includes(set.get(outer.name)),
      )
    return ownName && (!variable || isHidden(variable))
      ? 'its function refers to itself by a name that a copy would not have'
      : undefined
  }
  if (module.links?.isPrecompiled(module))
    return `another tool compiles ${module.file} before the plugin sees it`
  const shadowed = unit.module.topLevelNames.find((name) => globals.has(name))
  if (shadowed) return `its function reads the global \`${shadowed}\`, which this file declares itself`
  return (
    whyAtHomeOnly(template) ??
    (unit.admit(module) ? undefined : 'its file uses a name that the plugin made here')
  )
}
