/**
 * Inlines the helpers of the library's own kernels, which no minifier will do inside a loop. In Chromium,
 * Firefox and Bun a loop that calls them is several times slower. This is not a general inliner: it trusts that
 * no name in a helper is shadowed.
 */
import MagicString from 'magic-string'
import { parseSync, Visitor, type CallExpression, type Node, type Program } from 'oxc-parser'

interface Helper {
  readonly parameters: string[]
  /** The declarator of the one `const` that may stand before its `return`. */
  readonly local?: Node & { name: string }
  readonly result: Node
}

function helpersOf({ body }: Program): Map<string, Helper> {
  const helpers = new Map<string, Helper>()
  const add = (id: Node | null, params: Node[], result: Node, local?: Helper['local']): unknown =>
    id?.type === 'Identifier' &&
    params.every((param) => param.type === 'Identifier') &&
    helpers.set(id.name, { parameters: params.map(({ name }) => name), local, result })

  for (const node of body) {
    if (node.type === 'VariableDeclaration') {
      const [{ id, init }] = node.declarations
      if (init?.type === 'ArrowFunctionExpression' && init.expression) add(id, init.params, init.body)
    } else if (node.type === 'FunctionDeclaration' && node.body) {
      const [last, before, ...others] = node.body.body.toReversed()
      const declarator = before?.type === 'VariableDeclaration' ? before.declarations[0] : undefined
      const local =
        declarator?.id.type === 'Identifier' ? { ...declarator, name: declarator.id.name } : undefined
      if (last.type === 'ReturnStatement' && others.length === 0 && (local || !before))
        add(node.id, node.params, last.argument!, local)
    }
  }
  return helpers
}

/** Replaces each call of a helper, if its arguments are all names or literals. Repeats until none is left. */
export function inlineHelpers(code: string): string {
  const { program } = parseSync('kernel.js', code)
  const helpers = helpersOf(program)
  const calls: CallExpression[] = []
  const variables = new Set<Node & { name: string }>()
  const declaratorOf = new Map<unknown, Node>()
  const fieldNames = new Set<Node>()
  new Visitor({
    CallExpression: (node) => void calls.push(node),
    VariableDeclarator: (node) => void declaratorOf.set(node.init, node),
    MemberExpression: (node) => void (node.computed || fieldNames.add(node.property)),
    Identifier: (node) => void (fieldNames.has(node) || variables.add(node)),
  }).visit(program)

  const output = new MagicString(code)
  for (const call of calls) {
    const helper = call.callee.type === 'Identifier' ? helpers.get(call.callee.name) : undefined
    const declarator = declaratorOf.get(call)
    const isSimple = call.arguments.every(({ type }) => type === 'Identifier' || type === 'Literal')
    if (
      !helper ||
      !isSimple ||
      call.arguments.length !== helper.parameters.length ||
      (helper.local && !declarator)
    )
      continue
    const withArguments = ({ start, end }: Node): string => {
      const text = new MagicString(code)
      for (const variable of variables) {
        const argument = call.arguments[helper.parameters.indexOf(variable.name)]
        if (argument) text.update(variable.start, variable.end, code.slice(argument.start, argument.end))
        else if (variable.name === helper.local?.name) text.appendLeft(variable.end, `${call.start}`)
      }
      return text.slice(start, end)
    }
    if (helper.local) output.appendLeft(declarator!.start, `${withArguments(helper.local)}, `)
    output.update(call.start, call.end, `(${withArguments(helper.result)})`)
  }
  return output.hasChanged() ? inlineHelpers(output.toString()) : code
}
