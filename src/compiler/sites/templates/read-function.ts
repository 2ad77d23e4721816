/** Reads `template(fn)`: the function, what it needs of its file, and whether it can be copied at all. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { functionAt } from '../../analysis/bindings'
import { hazardIn } from '../../analysis/hazards'
import type { Module } from '../../analysis/module'
import {
  findAll,
  initialisesModuleVariable,
  isFunction,
  withExport,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from '../../analysis/syntax'
import { assignedExports } from '../../project/exports'
import { hasOwnStrings } from './factories'

export interface FunctionTemplate {
  readonly module: Module
  readonly call: Call
  readonly fn: FunctionNode
  /** The variable that holds the template. */
  readonly variable: Variable | undefined
  /** The name that a function expression has for itself, if it uses it. */
  readonly ownName: Variable | undefined
  /** The top-level variables that the function reads or writes. */
  readonly captures: readonly Variable[]
  readonly globals: ReadonlySet<string>
  readonly usesThis: boolean
}

const bindsThis = (node: Node): boolean =>
  (isFunction(node) && node.type !== 'ArrowFunctionExpression') || node.type === 'ClassBody'

const isAmbient = ({ defs }: Variable): boolean =>
  defs.every(({ node, parent }) => ((parent ?? node) as { declare?: boolean }).declare)

function read(module: Module, call: Call): FunctionTemplate | string {
  const { parent } = wrapped(call)
  const isAssignedExport =
    parent?.parent?.parent?.type === 'Program' && assignedExports(module, parent).length > 0
  if (!initialisesModuleVariable(call) && !isAssignedExport)
    return 'the template is not made at the top level of its file'
  const fn = functionAt(module, call.arguments[0])
  if (!fn) return 'its function is not written in the file that makes the template'
  const hazard = hazardIn(module)
  if (hazard) return hazard.replace('the file', "the template's file")
  if (findAll(fn, (node) => hasOwnStrings(node, module)).length > 0)
    return 'its function has a tagged template, whose strings object would differ between copies'

  const names = findAll(fn, (node) => !!module.referenceAt(node))
  const variables = new Set(names.flatMap((name) => module.variableAt(name) ?? []))
  const globals = new Set(names.flatMap((name) => module.globalAt(name) ?? []))
  const usesThis = [...fn.params, fn.body].some(
    (part) => findAll(part, ({ type }) => type === 'ThisExpression', bindsThis).length > 0,
  )
  if (fn.type === 'ArrowFunctionExpression' && (usesThis || globals.has('arguments')))
    return "its arrow reads the file's own `this` or `arguments`"

  const outer = [...variables].filter((variable) => module.isTopLevel(variable))
  for (const { name } of outer.filter(isAmbient)) globals.add(name)
  return {
    module,
    call,
    fn,
    variable:
      parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier'
        ? module.declaredBy(parent)[0]
        : undefined,
    ownName: [...variables].find(
      ({ scope }) => scope.type === 'function-expression-name' && scope.block === (fn as unknown),
    ),
    captures: outer.filter((variable) => !isAmbient(variable)),
    globals,
    usesThis,
  }
}

const templates = new WeakMap<Call, FunctionTemplate | string>()

/** The template, or why it cannot be copied at all. */
export const readFunction = (module: Module, call: Call): FunctionTemplate | string =>
  templates.get(call) ?? templates.set(call, read(module, call)).get(call)!

/** Whether a variable has its last value by the time that the template is made, so that a copy may keep it. */
export function isSettled(variable: Variable, { module, call }: FunctionTemplate): boolean {
  const declaration = module.declarationOf(variable)
  if (!declaration || !module.isFixed(variable)) return false
  // An import is live, unless it is the library's.
  if (declaration.parent?.type === 'ImportDeclaration')
    return module.usesOf(variable).some((use) => module.libraryName(use) ?? module.libraryName(use.parent!))
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration
  return (
    withExport(statement).parent === module.program &&
    (declaration.type === 'FunctionDeclaration' || declaration.range[0] <= call.range[0])
  )
}
