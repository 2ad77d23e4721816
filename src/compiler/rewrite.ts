/** Decides which rewrite, if any, applies to each node of a file. */
import { Constants } from './evaluator/constants'
import { MAKERS } from './evaluator/effects'
import { isEntry, type Module } from './analysis/module'
import { initialisesModuleVariable, type Call, type Node } from './analysis/syntax'
import type { Part } from './output/assemble'
import { fold } from './evaluator/fold'
import type { Site } from './report'
import { rewriteFuse } from './sites/fuse'
import { planInstances } from './sites/instances'
import { isOrderFunction, rewriteOrder } from './sites/order'
import { rewriteTable } from './sites/tables'
import { rewriteTemplate } from './sites/templates'
import { PURE, Unit } from './output/unit'
import { Writer, type Rewrite } from './output/writer'

const isSite = (name = ''): boolean =>
  isOrderFunction(name) || ['template', 'fuse', 'dispatch'].includes(name)

function rewriteSite(call: Call, name: string, writer: Writer): Part | undefined {
  if (name === 'template') return rewriteTemplate(call, writer)
  if (name === 'fuse') return rewriteFuse(call, writer)
  if (name !== 'dispatch') return rewriteOrder(call, name, writer)
  // A whole table is handled from its last call, so this is the start of a chain that breaks off.
  return writer.unit.left(call, name, 'it is not one chain of calls that ends in exhaustive or otherwise')
}

function rewriteCall(call: Call, writer: Writer): Part | undefined {
  const name = writer.unit.module.libraryName(call.callee)
  if (name === undefined) return rewriteTable(call, writer)
  const code = isSite(name) ? rewriteSite(call, name, writer) : undefined
  // esbuild does not carry the library's own annotations across files.
  return MAKERS.has(name) && initialisesModuleVariable(call) ? [PURE, code ?? writer.inside(call)] : code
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
      return isSite(name) ? unit.left(node, name!, hazard) : undefined
    }
    if (node === module.libraryImport) return [unit.imports, writer.inside(node)]
    const part =
      instances(node, writer) ??
      fold(node, writer) ??
      (node.type === 'CallExpression' ? rewriteCall(node, writer) : undefined)
    changed ||= part !== undefined
    return part
  }

  const body = new Writer(unit, rewrite, constants).inside(module.program, {
    start: 0,
    end: module.source.length,
  })
  const helpers = unit.helpers.map((helper) => `\n${helper}`)
  return {
    parts: changed ? [body, helpers.length > 0 ? '\n;' : '', helpers, '\n'] : undefined,
    sites: unit.sites(),
  }
}
