/** Decides which rewrite, if any, applies to each node of a file. */
import { hazardIn } from './analysis/hazards'
import { entryOf } from './analysis/imports'
import type { Module } from './analysis/module'
import type { Node } from './analysis/syntax'
import { Constants } from './evaluator/constants'
import { fold } from './evaluator/fold'
import { unroll } from './evaluator/unroll'
import type { Part } from './output/assemble'
import { guarding } from './output/guarded-calls'
import { keptImport } from './output/kept-imports'
import { Unit } from './output/unit'
import { Writer, type Rewrite } from './output/writer'
import type { Site } from './report'
import { fuseSites } from './sites/fuse'
import { orderSites } from './sites/order'
import { shapeSites } from './sites/shapes'
import { tableSites } from './sites/tables'
import { functionTemplateCalls } from './sites/templates/calls'
import { templateAt } from './sites/templates/definition'
import { factorySites, sharedStrings } from './sites/templates/factories'
import { functionTemplateHomes } from './sites/templates/home'
import { instanceLookups } from './sites/templates/lookups'
import { planInstances } from './sites/templates/unused'
import { noteUnseen, SITE_NAMES } from './sites/unseen'

const firstOf =
  (...rewrites: Rewrite[]): Rewrite =>
  (node, writer) => {
    let part: Part | undefined
    for (const rewrite of rewrites) part ??= rewrite(node, writer)
    return part
  }

/** The calls of the library itself. */
const librarySites = firstOf(factorySites, shapeSites, orderSites, fuseSites, tableSites)

/** Reports each call of the library as left, for a reason that holds for the whole file. */
const leaveAll =
  (reason: string): Rewrite =>
  (node, { unit, constants: { module } }) => {
    const name = node.type === 'CallExpression' ? module.libraryName(node.callee) : undefined
    return SITE_NAMES.has(name) ? unit.left(node, name!, reason) : undefined
  }

/** The rewritten file, unless nothing changed, and what became of each site. */
export function rewriteModule(
  module: Module,
  maxInstances: number,
  hasLibrary: boolean,
): { parts?: Part; sites: Site[] } {
  const unit = new Unit(module, maxInstances)
  unit.entry = entryOf(module) ?? unit.entry
  const constants = new Constants(module)
  const hazard = hazardIn(module)
  const leaveCalls: Rewrite = (node) =>
    node.type === 'CallExpression' && templateAt(module, node.callee)?.isFunction
      ? unit.left(node, 'template', hazard!)
      : undefined

  const instances = hazard ? firstOf() : planInstances(unit, constants)
  const calls = firstOf(
    hasLibrary ? librarySites : leaveAll("the file's package does not depend on static-dispatch"),
    functionTemplateCalls(),
    instanceLookups(),
  )
  const compile = hazard
    ? firstOf(leaveAll(hazard), leaveCalls)
    : firstOf(instances, fold, unroll, sharedStrings, functionTemplateHomes, guarding(calls, instances))

  const rewritten = new Set<Node>()
  const afterImports = new Map<Node, Part[]>()
  const first = module.program.body.find((node) => !('directive' in node && node.directive))
  const rewrite: Rewrite = (node, writer) => {
    noteUnseen(node, writer)
    // These are filled in once the whole file is written.
    if (node.type === 'ImportDeclaration') return [writer.inside(node), afterImports.set(node, []).get(node)!]
    const part = compile(node, writer)
    if (part !== undefined) rewritten.add(node)
    return part
  }

  const writer = new Writer(unit, { rewrite, constants })
  const start = first?.range[0] ?? 0
  const body = writer.inside(module.program, { start, end: module.source.length })
  for (const [node, after] of afterImports) after.push(keptImport(node, module, rewritten) ?? '')
  const helpers = unit.helpers.map((helper): Part => ['\n', helper])
  const parts = [{ start: 0, end: start }, unit.imports, body, helpers.length > 0 ? '\n;' : '', helpers, '\n']
  return { parts: rewritten.size > 0 ? parts : undefined, sites: unit.sites() }
}
