/** Reads the layout of a call: the layers that are known, and what to expect of the others. */
import { checkFixed } from '../../../shape/forward'
import { operationsOf } from '../../../shape/layouts'
import { constDeclarator, origin } from '../../analysis/bindings'
import { importedBy } from '../../analysis/imports'
import type { Module } from '../../analysis/module'
import { bare, hasSpread, withExport, wrapped, type Call, type Node } from '../../analysis/syntax'
import type { Constants } from '../../evaluator/constants'

const ARGUMENT_COUNTS: Record<string, number | undefined> = { shape: 1, lift: 2, forward: 2 }

/** `shape`, `lift` or `forward`, if the node calls one of them. */
export function makerName(node: Node | undefined, module: Module): string | undefined {
  const name = node?.type === 'CallExpression' ? module.libraryName(node.callee) : undefined
  return name && Object.hasOwn(ARGUMENT_COUNTS, name) ? name : undefined
}

export const CUSTOM = 'a custom layer'

/** The values that an unknown layer gets code for, by how many such layers there are and its place among them. */
const EXPECTED = [
  [[['pair'], ['pointer'], ['single', 'value']]],
  [
    [['pair'], ['single']],
    [['pointer'], ['value']],
  ],
]

/** A layer is one of its `options`, each a list of values that mean the same. Only an unknown one has a `node`. */
interface Layer {
  readonly node?: Node
  readonly options: readonly (readonly unknown[])[]
}

export interface Layout {
  readonly layers: readonly Layer[]
  readonly isArray: boolean
  /** The layers that arrive at run time. */
  readonly unknown: readonly Node[]
}

/** Whether nothing can change the array in this variable, since it is only ever used as a layout. */
function isOnlyALayout(use: Node, module: Module): boolean {
  const declarator = constDeclarator(module, use)
  if (declarator?.id.type !== 'Identifier' || withExport(declarator.parent) !== declarator.parent)
    return false
  return (
    bare(declarator.init ?? use).type === 'ArrayExpression' &&
    module.usesOf(module.variableAt(use)!).every((each) => {
      const call = wrapped(each).parent as Call
      return makerName(call, module) && call.arguments[0] === wrapped(each)
    })
  )
}

type Given = Node | { readonly value: unknown }

const isNode = (layer: Given): layer is Node => 'type' in layer

/** The layers of an array, or why they cannot be told. */
function layersOf(argument: Node, constants: Constants): Given[] | string | undefined {
  const { module } = constants
  const values = constants.listOf(argument)
  if (values) return values.map((value) => ({ value }))
  const node = origin(module, argument)
  if (node.type !== 'ArrayExpression') return undefined
  if (hasSpread(node.elements)) return 'its layout has a spread'
  const layers = node.elements.map((each) => (each ? (constants.of(each) ?? each) : { value: undefined }))
  if (node === bare(argument)) return layers
  return isOnlyALayout(bare(argument), module) && !layers.some(isNode)
    ? layers
    : 'its layout is an array in a variable, and not sure to be constant'
}

/** An import that is no constant is most likely a layer that another file defines. */
function seemsCustom(layer: Node, constants: Constants): boolean {
  const { module } = constants
  const node = origin(module, layer)
  return node.type === 'CallExpression'
    ? module.libraryName(node.callee) === 'defineLayer'
    : !!importedBy(module, node) && !constants.known(node)
}

/** The layout that a call of `shape`, `lift` or `forward` is given, or why it gets no code. */
export function readLayout(call: Call, constants: Constants): Layout | string {
  const { module } = constants
  const name = makerName(call, module)!
  if (hasSpread(call.arguments)) return 'its arguments have a spread'
  if (call.arguments.length !== ARGUMENT_COUNTS[name]) return 'it has the wrong number of arguments'
  const [argument] = call.arguments
  const array = layersOf(argument, constants)
  if (typeof array === 'string') return array
  const given: Given[] = array ?? [constants.of(argument) ?? argument]
  try {
    const known = given.map((layer) => (isNode(layer) ? 'single' : layer.value))
    operationsOf(known)
    if (name === 'forward') known.forEach(checkFixed)
  } catch (error) {
    return `it will be refused: ${(error as Error).message}`
  }
  const unknown = given.filter(isNode)
  const builtIn = unknown.filter((node) => name === 'forward' || !seemsCustom(node, constants))
  if (builtIn.length > EXPECTED.length) return 'more than two of its layers arrive at run time'
  const layers = given.map((layer): Layer => {
    if (!isNode(layer)) return { options: [[layer.value]] }
    return { node: layer, options: EXPECTED[builtIn.length - 1]?.[builtIn.indexOf(layer)] ?? [[CUSTOM]] }
  })
  return { layers, isArray: !!array, unknown }
}
