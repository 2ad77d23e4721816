/** Decides which rewrite, if any, applies to each node of a file. */
import { Constants } from './evaluator/constants'
import { MAKERS } from './evaluator/effects'
import { isEntry, type Module } from './analysis/module'
import { initialisesModuleVariable, type Node } from './analysis/syntax'
import type { Part } from './output/assemble'
import { fold } from './evaluator/fold'
import type { Site } from './report'
import { fuseSites } from './sites/fuse'
import { planInstances } from './sites/instances'
import { orderSites } from './sites/order'
import { shapeSites } from './sites/shapes'
import { tableSites } from './sites/tables'
import { templateSites } from './sites/templates'
import { PURE, Unit } from './output/unit'
import { Writer, type Rewrite } from './output/writer'

/** The library's functions whose calls the compiler looks at. */
const SITE_NAMES = new Set<string | undefined>(
  'template shape lift forward extremum extremumIndex minBy maxBy extent top comparator heap sorted fuse dispatch match'.split(
    ' ',
  ),
)

/** Each kind of site. The first to answer has the node. */
const SITES: Rewrite[] = [templateSites, shapeSites, orderSites, fuseSites, tableSites]

function rewriteSite(node: Node, writer: Writer): Part | undefined {
  let code: Part | undefined
  for (const site of SITES) code ??= site(node, writer)
  const isMaker = node.type === 'CallExpression' && MAKERS.has(writer.unit.module.libraryName(node.callee))
  // esbuild does not carry the library's own annotations across files.
  return isMaker && initialisesModuleVariable(node) ? [PURE, code ?? writer.inside(node)] : code
}

/** Reports a way of loading the library whose uses cannot be followed. */
function noteDynamicLoad(node: Node, unit: Unit): void {
  if (node.type === 'ImportExpression' && isEntry(node.source)) {
    unit.left(node, 'import', 'the library is loaded with import(), not an import declaration')
  } else if (
    node.type === 'CallExpression' &&
    isEntry(node.arguments[0]) &&
    unit.module.globalAt(node.callee) === 'require'
  ) {
    unit.left(node, 'require', 'the library is loaded with require(), not an import declaration')
  }
}

/** Why nothing about the file's names can be relied on, if that is so. */
function hazardIn(module: Module): string | undefined {
  if (module.scopes.globalScope?.through.some(({ identifier }) => identifier.name === 'eval'))
    return 'the file uses eval'
  return module.topLevelNames.includes('globalThis') ? 'the file declares its own globalThis' : undefined
}

/** The rewritten file, unless nothing changed, and what became of each site. */
export function rewriteModule(module: Module, maxInstances: number): { parts?: Part; sites: Site[] } {
  const unit = new Unit(module, maxInstances)
  const constants = new Constants(module)
  const hazard = hazardIn(module)
  const instances = planInstances(unit, constants)
  let changed = false

  const rewrite: Rewrite = (node, writer) => {
    noteDynamicLoad(node, unit)
    if (hazard) {
      const name = node.type === 'CallExpression' ? module.libraryName(node.callee) : undefined
      return SITE_NAMES.has(name) ? unit.left(node, name!, hazard) : undefined
    }
    if (node === module.libraryImport) return [unit.imports, writer.inside(node)]
    const part = instances(node, writer) ?? fold(node, writer) ?? rewriteSite(node, writer)
    changed ||= part !== undefined
    return part
  }

  const body = new Writer(unit, { rewrite, constants }).inside(module.program, {
    start: 0,
    end: module.source.length,
  })
  const helpers = unit.helpers.map((helper) => `\n${helper}`)
  return {
    parts: changed ? [body, helpers.length > 0 ? '\n;' : '', helpers, '\n'] : undefined,
    sites: unit.sites(),
  }
}
