/** Writes out a member of a forwarded view where it is read or called, with no proxy. */
import { js, list, type Code } from '../../../shape/print/code'
import { printOperation } from '../../../shape/print/operation'
import type { Step } from '../../../shape/steps'
import { bare, callOf, type Call, type Node } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'
import {
  constAt,
  constOf,
  declareHeld,
  hasNeighbours,
  heldLayout,
  holdLayers,
  mention,
  neighbours,
  type Declarator,
} from './held'
import { byLayout, describeLayout, layoutText, type Holder } from './cases'
import { makerName, readLayout, type Layout } from './layout'
import { memberOf, type Member } from './member'
import { AWAITS, writeSite, type SiteScope } from './scope'

const walk = (
  operation: 'map' | 'each',
  steps: Step[],
  locals: string[],
  apply: (leaf: Code) => Code,
  scope: SiteScope,
): Code => printOperation(operation, steps, { names: locals, locals, apply }, scope)

const makeView = (maker: Call, layout: Layout, holder: Holder, data: string, writer: Writer): Code =>
  js`${writer.expression(maker.callee)}(${layoutText(layout, holder)},${data})`

/** A method that is read and not called. */
const methodHelper = ({ unit }: Writer): string =>
  unit.once('forwarded method', () => {
    const call = `${unit.libraryExport('shape')}(layout).map(data,leaf=>leaf[name](...args))`
    return unit.declare('method', 'layout,data,name', `return(...args)=>${call}`)
  })

/** Mirrors the view's `get`: each leaf's member is read, and they are methods only if all are functions. */
function writeMember({ name, access, call }: Member, steps: Step[], data: string, scope: SiteScope): Code {
  const isMethod = scope.variable('isMethod')
  scope.first(`${isMethod}=true`)
  const note = (member: Code): Code => js`${isMethod}=typeof(${member})==="function"&&${isMethod}`
  if (!call) {
    const read = (leaf: Code): Code => {
      const member = scope.variable('member')
      return js`(${note(js`${member}=${leaf}${access}`)},${member})`
    }
    const members = scope.variable('members')
    scope.first(js`${members}=${walk('map', steps, [data], read, scope)}`)
    return `${isMethod}?${methodHelper(scope.writer)}(${JSON.stringify(steps)},${data},${literal(name)}):${members}`
  }
  scope.first(walk('each', steps, [data], (leaf) => note(js`${leaf}${access}`), scope))
  const args = call.arguments.map((node, i) => {
    if (node.type !== 'SpreadElement') return scope.hold(`arg${i}_`, node)
    scope.first(js`${scope.variable(`arg${i}_`)}=[${scope.writer.write(node)}]`)
    return `...${scope.variable(`arg${i}_`)}`
  })
  const locals = [data, ...args.map((arg) => arg.replace('...', ''))]
  const calls = walk('map', steps, locals, (leaf) => js`${leaf}${access}(${list(args)})`, scope)
  // The engine's own error for a member that is no function.
  return js`${isMethod}?${calls}:({[${literal(name)}]:0})${access}()`
}

function writeUse(member: Member, maker: Call, layout: Layout, scope: SiteScope): Code {
  const { writer } = scope
  const variable = bare(member.owner) === maker ? undefined : bare(member.owner)
  if (variable) mention(variable, scope)
  const holder = variable ? neighbours(writer) : holdLayers(layout, scope)
  const data = variable ? holder(maker.arguments[1]) : scope.hold('data', maker.arguments[1])
  const plainly = (owner: Code): Code => [
    owner,
    member.access,
    member.call ? js`(${list(argumentsOf(member.call, writer))})` : '',
  ]
  const forSteps = (steps: Step[]): Code =>
    scope.sequence(() => {
      if (steps.length === 0) return plainly(data)
      // Making a view checks the data.
      if (!variable) scope.first(walk('each', steps, [data], (leaf) => leaf, scope))
      return writeMember(member, steps, data, scope)
    })
  return byLayout(layout, holder, forSteps, () =>
    plainly(variable ? writer.expression(variable) : makeView(maker, layout, holder, data, writer)),
  )
}

/** The call of `forward` that a `const` is set to, if what it is given can be kept beside it. */
function heldView(declarator: Declarator | undefined, writer: Writer): Call | undefined {
  const value =
    declarator?.init && declarator.id.type === 'Identifier' && constOf(declarator.init)
      ? bare(declarator.init)
      : undefined
  const isView = makerName(value, writer.constants.module) === 'forward'
  return isView && hasNeighbours(declarator!, writer) ? (value as Call) : undefined
}

/** A member of a view that is read, or the call of one. */
export function rewriteMember(node: Node, writer: Writer): Part | undefined {
  const { unit, constants } = writer
  const access = node.type === 'CallExpression' ? bare(node.callee) : node
  if (access.type !== 'MemberExpression' || callOf(access) !== (node === access ? undefined : node))
    return undefined
  const owner = bare(access.object)
  const isMade = makerName(owner, constants.module) === 'forward'
  const maker = isMade ? (owner as Call) : heldView(constAt(owner, constants.module), writer)
  const member = maker && memberOf(owner)
  const layout = member && (isMade ? readLayout(maker, constants) : heldLayout(maker, writer))
  if (!member || typeof layout !== 'object') return undefined
  const code = writeSite(node, writer, (scope) => writeUse(member, maker, layout, scope))
  if (!code) return unit.left(maker, 'forward', AWAITS)
  unit.compiled(maker, 'forward', describeLayout(layout))
  return code
}

const STRAYS =
  'the view is exported, passed on, or used for something other than reading or calling a named member'

export function reportView(maker: Call, writer: Writer): undefined {
  const layout = readLayout(maker, writer.constants)
  return writer.unit.left(maker, 'forward', typeof layout === 'string' ? layout : STRAYS)
}

/** `const view = forward(layout, data)`. The view is still made, for any use that runs as written. */
export function rewriteHeldView(declarator: Declarator, writer: Writer): Part | undefined {
  const { unit, constants } = writer
  const { module } = constants
  const maker = heldView(declarator, writer)
  const layout = maker && heldLayout(maker, writer)
  if (!maker || typeof layout !== 'object') return undefined
  const uses = module.usesOf(module.declaredBy(declarator)[0])
  if (uses.every((use) => memberOf(use))) unit.compiled(maker, 'forward', describeLayout(layout))
  else unit.left(maker, 'forward', STRAYS)

  const holder = neighbours(writer)
  const data = holder(maker.arguments[1])
  const view = makeView(maker, layout, holder, data, writer)
  return declareHeld(declarator, [...layout.unknown, maker.arguments[1]], view, writer)
}
