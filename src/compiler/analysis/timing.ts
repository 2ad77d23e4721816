/** Whether a variable is sure to be set by the time that a use of it runs. */
import { isEntry } from './imports'
import type { Module } from './module'
import { bare, findAll, isFunction, isInside, ownerOf, withExport, type Node } from './syntax'

/** `'unless called early'`: by another file of an import cycle, which can call an exported function at once. */
export type Readiness = 'sure' | 'unless called early' | 'unsure'

const worst = (all: Readiness[]): Readiness =>
  all.includes('unsure') ? 'unsure' : all.includes('unless called early') ? 'unless called early' : 'sure'

const mayBeInCycle = (module: Module): boolean =>
  module.program.body.some((node) => 'source' in node && node.source && !isEntry(node.source.value)) &&
  (module.links?.isInCycle(module) ?? true)

/** The `const` in `statement` that must be mentioned before `use` can run: a function, or a template. */
function holderOf(module: Module, use: Node, statement: Node): Node | undefined {
  if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return undefined
  const declarator = (statement.declarations as Extract<Node, { type: 'VariableDeclarator' }>[]).find(
    (each) => isInside(use, each),
  )
  if (declarator?.id.type !== 'Identifier' || !declarator.init) return undefined
  const init = bare(declarator.init)
  const held =
    init.type === 'CallExpression' && module.libraryName(init.callee) === 'template'
      ? init.arguments.at(-1)
      : init
  let owner = ownerOf(use)
  while (owner && held && owner !== bare(held)) owner = ownerOf(owner)
  return owner && isFunction(owner) ? declarator : undefined
}

/** Whether the top-level code between two positions could run code of another file. */
const callsOut = (module: Module, from: number, to: number): boolean =>
  findAll(
    module.program,
    (node) =>
      node.range[0] >= from &&
      (node.type === 'AwaitExpression' ||
        ('callee' in node &&
          !module.libraryName(node.callee) &&
          module.source.slice(...node.callee.range) !== 'Object.freeze')),
    (node) => isFunction(node) || node.range[1] <= from || node.range[0] >= to,
  ).some((node) => node.range[0] < to)

/** Whether `use` can only run after the source position `ready`, which is in the block `container`. */
function runsAfter(module: Module, use: Node, ready: number, container: Node, seen: Set<Node>): Readiness {
  let statement = use
  while (statement.parent && withExport(statement).parent !== container) statement = statement.parent
  const isHoisted = statement.type === 'FunctionDeclaration'
  if (!isHoisted && use.range[0] >= ready) return 'sure'
  // A function runs as early as any mention of it.
  const holder = isHoisted ? statement : holderOf(module, use, statement)
  if (!holder) return 'unsure'
  if (seen.has(holder)) return 'sure'
  seen.add(holder)
  const ifExported = (): Readiness => {
    if (isHoisted) return mayBeInCycle(module) ? 'unless called early' : 'sure'
    return callsOut(module, holder.range[1], ready) && mayBeInCycle(module) ? 'unsure' : 'sure'
  }
  const [name] = 'id' in holder && holder.id ? module.declaredBy(holder) : []
  const mentions = (name ? module.usesOf(name) : []).map((mention) =>
    mention.parent?.type === 'ExportSpecifier'
      ? ifExported()
      : runsAfter(module, mention, ready, container, seen),
  )
  const isInNamespace = container.type === 'TSModuleBlock'
  return worst(
    withExport(statement) === statement
      ? mentions
      : [...mentions, isInNamespace && !isHoisted ? 'unsure' : ifExported()],
  )
}

export function readinessOf(module: Module, use: Node): Readiness {
  const variable = module.variableAt(use)
  const declaration = module.declarationOf(variable)
  if (!variable || !declaration) return 'unsure'
  const kind: string = variable.defs.find(({ node }) => node === (declaration as unknown))!.type
  if (kind === 'ImportBinding' || kind === 'FunctionName') return 'sure'
  if (kind === 'Parameter')
    return isFunction(declaration) && use.range[0] >= declaration.body.range[0] ? 'sure' : 'unsure'
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration
  const container = withExport(statement).parent
  if (!container || container.type === 'SwitchCase' || ('declare' in statement && statement.declare))
    return 'unsure'
  // In `for (const x of x)` the declaration comes first and is still too early.
  const isLoopHead = container.type === 'ForOfStatement' || container.type === 'ForInStatement'
  return runsAfter(
    module,
    use,
    isLoopHead ? container.body.range[0] : declaration.range[1],
    container,
    new Set(),
  )
}

/** Whether reading the variable at `use` cannot throw for being too early. */
export const isInitialised = (module: Module, use: Node): boolean => readinessOf(module, use) === 'sure'
