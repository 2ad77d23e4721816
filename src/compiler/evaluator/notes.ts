/** What became of a template's choices in its copies, for the report. */
import type { Variable } from '@typescript-eslint/scope-manager'
import type { Module } from '../analysis/module'
import { bare, findAll, isFunction, isInside, rootOf, type Node } from '../analysis/syntax'
import { isInitialised } from '../analysis/timing'
import { placesIn, quote } from '../report'
import type { Constants } from './constants'
import { isPrimitive } from './values'

const SHOWN = 5

/** The first operand that keeps an expression from being known. */
function obstacleIn(expression: Node, constants: Constants): Node {
  const node = bare(expression)
  const operands: Node[] =
    node.type === 'BinaryExpression' || node.type === 'LogicalExpression'
      ? [node.left, node.right]
      : node.type === 'UnaryExpression'
        ? [node.argument]
        : []
  const unknown = operands.find((operand) => !isPrimitive(constants.known(operand)))
  return unknown ? obstacleIn(unknown, constants) : node
}

function whyUnknown(node: Node, constants: Constants): string {
  const { module } = constants
  const root = rootOf(node)
  const declaration = constants.known(root) ? undefined : module.declarationOf(module.variableAt(root))
  if (declaration?.type === 'VariableDeclarator' && declaration.parent.kind === 'const' && declaration.init) {
    if (!isInitialised(module, root)) return `${quote(root, module)} may be read before it is set`
    if (/^(Object|Array)Expression$/.test(bare(declaration.init).type))
      return `${quote(root, module)} could change: freeze it, or write it \`as const\``
  }
  return `${quote(node, module)} is not known at build time`
}

export class CopyNotes {
  readonly unrolled = new Set<Node>()
  /** The classes whose fields are set once. */
  readonly classes = new Set<Node>()
  readonly #choices = new Set<Variable>()
  readonly #remaining = new Map<Node, string>()

  /** Names variables that hold a choice. */
  track(variables: Iterable<Variable>): void {
    for (const variable of variables) this.#choices.add(variable)
  }

  /** Notes a test that could not be decided, if it is a test on a choice. */
  remains(test: Node, constants: Constants, obstacle = test): void {
    const { module } = constants
    const isNoted = [...this.#remaining.keys()].some((noted) => isInside(test, noted))
    if (isNoted || !this.#readsChoice(test, module, new Set())) return
    this.#note(
      test,
      module,
      `${quote(test, module)} remains, as ${whyUnknown(obstacleIn(obstacle, constants), constants)}`,
    )
  }

  staysLoop(loop: Node, { module }: Constants): void {
    this.#note(
      { ...loop, range: [loop.range[0], loop.range[0]] },
      module,
      'the loop remains, as it would be too long unrolled',
    )
  }

  fieldsStay(body: Node, { module }: Constants, reason: string): void {
    this.#note(
      { ...body, range: [body.range[0], body.range[0]] },
      module,
      `fields start as undefined, as ${reason}`,
    )
  }

  /** The clauses that follow the number of copies. */
  describe(): string[] {
    const { size } = this.unrolled
    const classes = this.classes.size
    const remaining = [...new Set(this.#remaining.values())]
    const more = remaining.length > SHOWN ? [`${remaining.length - SHOWN} more tests remain`] : []
    return [
      ...(size > 0 ? [`${size} ${size === 1 ? 'loop' : 'loops'} unrolled`] : []),
      ...(classes > 0 ? [`fields set once in ${classes} ${classes === 1 ? 'class' : 'classes'}`] : []),
      ...remaining.slice(0, SHOWN),
      ...more,
    ]
  }

  #note(node: Node, module: Module, text: string): void {
    this.#remaining.set(node, `on line ${placesIn(module)(node.range[0]).line} ${text}`)
  }

  /** Whether an expression names a choice, itself or through constants. */
  #readsChoice(node: Node, module: Module, seen: Set<Variable>): boolean {
    return findAll(node, ({ type }) => type === 'Identifier', isFunction).some((name) => {
      const variable = module.variableAt(name)
      if (!variable || seen.has(variable)) return false
      seen.add(variable)
      const declaration = module.declarationOf(variable)
      const init =
        declaration?.type === 'VariableDeclarator' && declaration.parent.kind === 'const' && declaration.init
      return this.#choices.has(variable) || (!!init && this.#readsChoice(init, module, seen))
    })
  }
}
