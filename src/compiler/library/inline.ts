/**
 * Inlines the helpers of the library's own kernels, which no minifier will do inside a loop. In Chromium,
 * Firefox and Bun a loop that calls them is several times slower. This is not a general inliner: it trusts that
 * no name in a helper is shadowed.
 */
import MagicString from 'magic-string'
import {
  parseSync,
  Visitor,
  type ArrowFunctionExpression,
  type CallExpression,
  type Node,
  type Program,
} from 'oxc-parser'

interface Helper {
  readonly parameters: string[]
  /** The declarator of the one `const` that may stand before its `return`. */
  readonly local?: Node & { name: string }
  readonly result: Node
}

function helperOf({ params, body }: ArrowFunctionExpression): Helper | undefined {
  if (!params.every((param) => param.type === 'Identifier')) return undefined
  const parameters = params.map(({ name }) => name)
  if (body.type !== 'BlockStatement') return { parameters, result: body }
  const [first, last, ...others] = body.body
  if (first.type !== 'VariableDeclaration' || last?.type !== 'ReturnStatement' || others.length > 0)
    return undefined
  const [local] = first.declarations
  return local.id.type === 'Identifier'
    ? { parameters, local: { ...local, name: local.id.name }, result: last.argument! }
    : undefined
}

function helpersOf({ body }: Program, only?: string[]): Map<string, Helper | undefined> {
  const helpers = new Map<string, Helper | undefined>()
  for (const node of body) {
    const { id, init } = node.type === 'VariableDeclaration' ? node.declarations[0] : {}
    if (id?.type !== 'Identifier' || init?.type !== 'ArrowFunctionExpression') continue
    if (!only || only.includes(id.name)) helpers.set(id.name, helperOf(init))
  }
  return helpers
}

/**
 * Replaces each call of a helper, or of those that `only` names, if its arguments are all names or literals.
 * Repeats until none is left.
 */
export function inlineHelpers(code: string, only?: string[]): string {
  const { program } = parseSync('kernel.js', code)
  const helpers = helpersOf(program, only)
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
  return output.hasChanged() ? inlineHelpers(output.toString(), only) : code
}
