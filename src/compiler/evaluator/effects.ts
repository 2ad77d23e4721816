/** What can be left out of a program without anyone noticing. When in doubt, the answer is no. */
import { isInitialised } from '../analysis/timing'
import { caseName } from './calls'
import type { Constants } from './constants'
import { Fields, shortCircuits } from './values'
import { bare, isFunction, nameOf, type FunctionNode, type Node } from '../analysis/syntax'

/** The library's functions that only make something. They are annotated as free of side effects. */
export const MAKERS: ReadonlySet<string | undefined> = new Set(
  'shape lift defineLayer pointer extremum extremumIndex top extent comparator heap sorted opposite fuse template oneOf allOf arrayOf not when instanceOf'.split(
    ' ',
  ),
)

const TYPED_ARRAYS = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'
  .split(' ')
  .map((kind) => `${kind}Array`)

const CONTAINERS: ReadonlySet<string | undefined> = new Set([...TYPED_ARRAYS, 'Array', 'Map', 'Set'])
const BUILT_INS: ReadonlySet<string | undefined> = new Set([
  ...CONTAINERS,
  'Math',
  'Number',
  'String',
  'Boolean',
  'BigInt',
  'Date',
  'Error',
])

/** Whether evaluating the expression neither changes anything nor throws. */
export function isInert(constants: Constants, expression: Node): boolean {
  const { module } = constants
  const node = bare(expression)
  const all = (nodes: (Node | null)[]): boolean => nodes.every((each) => !each || isInert(constants, each))
  if (isFunction(node) || node.type === 'Literal' || constants.known(node)) return true
  switch (node.type) {
    case 'Identifier':
      return BUILT_INS.has(module.globalAt(node)) || isInitialised(module, node)
    case 'MemberExpression':
      return (
        nameOf(node.property, node.computed) !== undefined &&
        (BUILT_INS.has(module.globalAt(node.object)) ||
          module.libraryName(node.object) !== undefined ||
          isChoice(constants, node.object))
      )
    case 'ArrayExpression':
      return all(node.elements)
    case 'ObjectExpression': {
      const properties = constants.propertiesOf(node)
      return !!properties && all([...properties.values()].map(({ value }) => value))
    }
    case 'ConditionalExpression': {
      const test = constants.of(node.test)
      return all(
        test ? [test.value ? node.consequent : node.alternate] : [node.test, node.consequent, node.alternate],
      )
    }
    case 'LogicalExpression': {
      const left = constants.of(node.left)
      return (!!left && shortCircuits(node.operator, left.value)) || all([node.left, node.right])
    }
    case 'NewExpression': {
      const name = module.globalAt(node.callee)
      const length =
        node.arguments.length === 1 && name?.endsWith('Array') && constants.of(node.arguments[0])?.value
      return (
        CONTAINERS.has(name) &&
        (node.arguments.length === 0 || (typeof length === 'number' && length >>> 0 === length))
      )
    }
    case 'CallExpression': {
      const name = module.libraryName(node.callee)
      const [key, cases] = node.arguments
      const hasCase =
        name === 'select' &&
        !!cases &&
        !!constants.propertiesOf(cases)?.has(caseName(constants.of(key)?.value)!)
      return (hasCase || MAKERS.has(name)) && all(node.arguments)
    }
    default:
      return false
  }
}

function isChoice({ module, bindings }: Constants, node: Node): boolean {
  const variable = module.variableAt(bare(node))
  return !!variable && bindings.get(variable)?.value instanceof Fields
}

/** Whether destructuring a choice with this pattern runs no code. */
const isPlainPattern = (pattern: Node): boolean =>
  pattern.type === 'Identifier' ||
  (pattern.type === 'ObjectPattern' &&
    pattern.properties.every(
      (each) => each.type === 'Property' && !each.computed && each.value.type === 'Identifier',
    ))

function isInertStatement(constants: Constants, node: Node | null): boolean {
  switch (node?.type) {
    case undefined:
    case 'EmptyStatement':
    case 'FunctionDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      return true
    case 'BlockStatement':
      return node.body.every((statement) => isInertStatement(constants, statement))
    case 'ReturnStatement':
      return !node.argument || isInert(constants, node.argument)
    case 'VariableDeclaration':
      return (
        !node.kind.endsWith('using') &&
        node.declarations.every(({ id, init }) =>
          id.type === 'Identifier'
            ? !init || isInert(constants, init)
            : isPlainPattern(id) && !!init && isChoice(constants, init),
        )
      )
    case 'IfStatement': {
      const test = constants.of(node.test)
      return !!test && isInertStatement(constants, test.value ? node.consequent : node.alternate)
    }
    default:
      return false
  }
}

/** Whether running a factory on the choice in `constants` does nothing but return its instance. */
export function isInertFactory(constants: Constants, { params, body }: FunctionNode): boolean {
  if (params.length > 1 || !params.every(isPlainPattern)) return false
  return body.type === 'BlockStatement' ? isInertStatement(constants, body) : isInert(constants, body)
}
