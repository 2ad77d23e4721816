/** Keeps an order that is written where it is used from being made again on each call. */
import { constDeclarator, functionAt } from '../analysis/bindings'
import { bare, callOf, findAll, nameOf, wrapped, type Call, type Node } from '../analysis/syntax'
import type { Part } from '../output/assemble'
import type { Writer } from '../output/writer'

const BOUND_TO_PLACE = new Set(['ThisExpression', 'Super', 'MetaProperty', 'PrivateIdentifier'])

const isWithin = (node: Node | undefined, test: (outer: Node) => boolean): boolean =>
  !!node && (test(node) || isWithin(node.parent, test))

/** Whether a name is a top-level variable of the file that is being written. */
function isTopLevel(node: Node, { unit, constants: { module }, context }: Writer): boolean {
  const variable = module.variableAt(node)
  return !!variable && module.isTopLevel(variable) && module === unit.module && !context.edits?.has(node)
}

/** Whether an arrow would mean the same at the end of the file. */
function canMove(arrow: Node, writer: Writer): boolean {
  const { module } = writer.constants
  const readsItsPlace = (node: Node): boolean => {
    if (!module.referenceAt(node)) return BOUND_TO_PLACE.has(node.type)
    const block = module.variableAt(node)?.scope.block as Node | undefined
    if (!block) return module.globalAt(node) === 'arguments'
    return !isWithin(block, (outer) => outer === arrow) && !isTopLevel(node, writer)
  }
  // A class is strict in any file, and a namespace has names that no scope shows.
  const changesMeaning = ({ type }: Node): boolean =>
    type === 'TSModuleBlock' || (type === 'ClassBody' && !module.isStrict)
  // The end of the file is written from its own text, which a copy from another file is not part of.
  return (
    module === writer.unit.module &&
    findAll(arrow, readsItsPlace).length === 0 &&
    !isWithin(arrow, changesMeaning)
  )
}

function isUsedAtOnce(call: Call): boolean {
  const { parent } = wrapped(call)
  const callee = parent?.type === 'CallExpression' ? bare(parent.callee) : undefined
  const method = callee?.type === 'MemberExpression' ? nameOf(callee.property, callee.computed) : undefined
  return !!callOf(call) || method === 'sort' || method === 'toSorted'
}

/** The arrows in an order, if the function that it gives is used at once and would be the same each time. */
export function arrowsIfFixed(call: Call, writer: Writer): Node[] | undefined {
  const { constants } = writer
  const { module } = constants
  const arrows: Node[] = []
  const isFixed = (expression: Node | null, isCompare = false): boolean => {
    const node = expression && bare(expression)
    if (!node) return false
    if (node.type === 'ArrowFunctionExpression') return arrows.push(node) > 0 && canMove(node, writer)
    if (node.type === 'ArrayExpression') return node.elements.every((each) => isFixed(each))
    const options = constants.propertiesOf(node)
    if (options) return [...options.values()].every(({ value }) => isFixed(value, true))
    // Any other constant may be a list of rules or an object of options, and those can change.
    const isSteady = isCompare && constDeclarator(module, node)
    return (isTopLevel(node, writer) && !!(isSteady || functionAt(module, node))) || !!constants.of(node)
  }
  return isUsedAtOnce(call) && call.arguments.every((node) => isFixed(node)) ? arrows : undefined
}

/** The arrows move to the end of the file: kept where they stand, they would keep one call's variables alive. */
export function madeOnce(make: (writer: Writer) => Part, arrows: Node[], writer: Writer): Part {
  const { unit } = writer
  const moved = arrows.map((arrow) => {
    const name = unit.name('key')
    unit.helpers.push([`function ${name}(){return `, writer.expression(arrow), '}'])
    return [arrow, `${name}()`] as const
  })
  const made = unit.name('order')
  unit.helpers.push(`var ${made};`)
  return [`(${made} || (${made} = `, make(writer.editing(moved)), '))']
}
