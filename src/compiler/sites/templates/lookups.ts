/**
 * Takes the lookup out of `t({ up })`. Each place keeps the instances that it has been given, and gets a branch for
 * each, so that a call of the instance has one target per branch and engines can inline it.
 */
import type { Variable } from '@typescript-eslint/scope-manager'
import { bare, findAll, isFunction, rootOf, wrapped, type Call, type Node } from '../../analysis/syntax'
import { joined, type Part } from '../../output/assemble'
import type { Rewrite, Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'
import { templateAt } from './definition'
import { mayRunEarly } from './holders'
import { readAxes } from './read-factory'
import { planLookup, type Lookup } from './slots'

/** Characters of arguments that may be repeated in each branch. */
const MAX_REPEATED = 120

const runsOnce = ({ parent }: Node): boolean =>
  !parent || (!isFunction(parent) && !/^(For|While|DoWhile|ClassBody)/.test(parent.type) && runsOnce(parent))

/** The lookup that a node is, if it is one that can run more than once. */
function lookupAt(node: Node, writer: Writer): Lookup | undefined {
  const { unit, constants } = writer
  if (node.type !== 'CallExpression' || node.optional || runsOnce(node)) return undefined
  const definition = templateAt(constants.module, node.callee)
  if (!definition || definition.isFunction || !definition.call.arguments[0]) return undefined
  const axes = readAxes(definition.call.arguments[0], constants.at(definition.module))
  const isOne = constants.module.isTopLevel(constants.module.variableAt(rootOf(node.callee))!)
  const lookup = !isOne
    ? 'its template is held by a variable inside a function'
    : typeof axes === 'string'
      ? axes
      : planLookup(node, axes.axes, writer)
  if (typeof lookup === 'string') return unit.left(node, 'instance', lookup)
  unit.compiled(
    node,
    'instance',
    lookup.places.length > 1
      ? `a branch for each of ${lookup.places.length} instances`
      : 'kept after its first lookup',
  )
  return lookup
}

/** Whether a call's arguments may be written once for each branch. */
const mayRepeat = ({ arguments: args, optional }: Call): boolean =>
  !optional &&
  (args.at(-1)?.range[1] ?? 0) - (args[0]?.range[0] ?? 0) <= MAX_REPEATED &&
  args.every(
    (arg) =>
      findAll(
        arg,
        (node) =>
          isFunction(node) ||
          /^(Class|TaggedTemplate)Expression$/.test(node.type) ||
          (node.type === 'CallExpression' &&
            node.arguments.some((each) => bare(each).type === 'ObjectExpression')),
      ).length === 0,
  )

const branching = (
  { setUp, branches, otherwise }: Pick<Lookup, 'setUp' | 'branches' | 'otherwise'>,
  then: Part = '',
): Part => [
  '(',
  setUp,
  branches.map(([test, instance]) => [`${test} ? `, instance, then, ' : ']),
  otherwise,
  then,
  ')',
]

/** Makes the rewrite for one file. */
export function instanceLookups(): Rewrite {
  /** The lookup that each variable was last seen to be set by. Only ever a guess, which the output tests. */
  const held = new Map<Variable, Lookup>()

  return (node, writer) => {
    if (node.type !== 'CallExpression') return undefined
    const { module } = writer.constants
    const callee = bare(node.callee)
    const args = (): Part => ['(', joined(argumentsOf(node, writer), ', '), ')']
    const source = held.get(module.variableAt(callee)!)
    if (source && mayRepeat(node) && (source.isHoisted || !mayRunEarly(node, writer.unit))) {
      // The last instance has the call as it was written to itself.
      const branches = source.places
        .slice(0, -1)
        .map((place) => [`${(callee as { name: string }).name} === ${place}`, `(0, ${place})`] as const)
      return writer.context.edits?.has(callee)
        ? undefined
        : branching({ setUp: '', branches, otherwise: writer.write(callee) }, args())
    }
    const called = mayRepeat(node) ? lookupAt(callee, writer) : undefined
    if (called) return branching(called, args())

    const lookup = lookupAt(node, writer)
    const { parent } = wrapped(node)
    const variable =
      parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier'
        ? module.declaredBy(parent)[0]
        : parent?.type === 'AssignmentExpression'
          ? module.variableAt(parent.left)
          : undefined
    if (lookup && variable && lookup.places.length > 1) held.set(variable, lookup)
    return lookup && branching(lookup)
  }
}
