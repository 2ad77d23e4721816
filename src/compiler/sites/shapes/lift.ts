/** Writes a lifted function out, for the numbers of arguments that its function takes. */
import { js, list, type Code } from '../../../shape/print/code'
import { printOperation } from '../../../shape/print/operation'
import type { Step } from '../../../shape/steps'
import { functionAt } from '../../analysis/bindings'
import { bare, hasSpread, type Call, type Node } from '../../analysis/syntax'
import { isInert } from '../../evaluator/effects'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'
import { callbackAt, called, pasted, type Callback } from './callback'
import { holdLayers } from './held'
import { byLayout, describeLayout, isExpected, layoutText } from './cases'
import { makerName, readLayout, type Layout } from './layout'
import { SiteScope, writeSite } from './scope'

/** Mirrors `lift`: past two arguments, the leaves of each place are gathered before the first call. */
function applyToLeaves(
  steps: Step[],
  args: string[],
  callback: Callback,
  layers: string[],
  scope: SiteScope,
): Code {
  const walk = (names: string[], apply: Callback['apply']): Code => {
    const locals = [...names, ...callback.locals, ...layers]
    return printOperation(names.length > 1 ? 'zip' : 'map', steps, { names, locals, apply }, scope)
  }
  if (args.length <= 2) return walk(args, callback.apply)
  const spread = (leaves: Code, count: number, use: (items: Code[]) => Code): Code => {
    const held = scope.variable('leaves')
    return js`(${held}=${leaves},${use(args.slice(0, count).map((_, i) => `${held}[${i}]`))})`
  }
  const gathered = scope.variable('gathered')
  const gathers = args
    .slice(1)
    .map((arg, i) =>
      i === 0
        ? walk([args[0], arg], (a, b) => js`[${a},${b}]`)
        : walk([gathered, arg], (leaves, leaf) =>
            spread(leaves, i + 1, (items) => js`[${list([...items, leaf])}]`),
          ),
    )
  const result = walk([gathered], (leaves) =>
    spread(leaves, args.length, (items) => callback.apply(...items)),
  )
  return js`(${gathers.map((gather) => js`${gathered}=${gather},`)}${result})`
}

/** The numbers of arguments that a function is likely to be called with. */
function argumentCounts(fn: Node, { constants }: Writer): number[] {
  const params: Node[] = functionAt(constants.module, fn)?.params ?? []
  if (params.length === 0 || params.some(({ type }) => type === 'RestElement')) return [1, 2]
  const isOptional = (param: Node): boolean =>
    param.type === 'AssignmentPattern' || ('optional' in param && !!param.optional)
  return [...new Set([params.filter((param) => !isOptional(param)).length || 1, params.length])]
}

/** `lift(layout, fn)`. The library's own lifted function checks both, and takes the calls that get no code. */
function writeLifted(maker: Call, layout: Layout, writer: Writer): Code {
  const scope = new SiteScope(writer)
  const [fn, shared, args] = ['fn', 'lifted', 'args'].map((hint) => writer.unit.name(hint))
  const layers = layout.unknown.map(() => writer.unit.name('layer'))
  const holder = (node: Node): string => layers[layout.unknown.indexOf(node)]
  const callback = pasted(maker.arguments[1], writer) ?? called(fn)

  const forCount = (steps: Step[], count: number): Code => {
    const names = Array.from({ length: count }, (_, i) => scope.variable(`data${i}_`))
    const reads = list(names.map((name, i) => `${name}=${args}[${i}]`))
    return js`${args}.length===${count}&&(${reads})!==void 0?${applyToLeaves(steps, names, callback, layers, scope)}:`
  }
  const counts = argumentCounts(maker.arguments[1], writer)
  const forSteps = (steps: Step[]): Code =>
    steps.length === 0
      ? shared
      : js`(...${args})=>${scope.body(() => js`return ${counts.map((count) => forCount(steps, count))}${shared}(...${args})`)}`

  const make = js`${writer.expression(maker.callee)}(${layoutText(layout, holder)},${fn})`
  const given = [...layout.unknown, maker.arguments[1]].map((node) => writer.expression(node))
  return js`((${list([...layers, fn])})=>{const ${shared}=${make};return ${byLayout(layout, holder, forSteps, () => shared)}})(${list(given)})`
}

/** `lift(layout, fn)(...args)`, which then makes no function. */
function writeCall(call: Call, maker: Call, layout: Layout, scope: SiteScope): Code {
  const { writer } = scope
  const holder = holdLayers(layout, scope)
  const callback = callbackAt(maker.arguments[1], scope)
  const make = (fn = callback.value()): Code =>
    js`${writer.expression(maker.callee)}(${layoutText(layout, holder)},${fn})`
  if (!functionAt(writer.constants.module, maker.arguments[1])) {
    scope.first(js`typeof ${callback.value()}==="function"||${make()}`)
  }
  if (layout.unknown.length > 0 && !call.arguments.every((node) => isInert(writer.constants, node))) {
    scope.first(js`${isExpected(layout, holder)}||${make('()=>{}')}`)
  }
  const args = call.arguments.map((node, i) => scope.hold(i ? `data${i}_` : 'data', node))
  const shared = js`${make()}(${list(args)})`
  const layers = layout.unknown.map(holder)
  const code = byLayout(
    layout,
    holder,
    (steps) => applyToLeaves(steps, args, callback, layers, scope),
    () => '0',
  )
  return js`${args.at(-1)!}!==void 0&&${isExpected(layout, holder)}?${code}:${shared}`
}

export function rewriteLift(call: Call, writer: Writer): Part | undefined {
  const { unit, constants } = writer
  const isLift = (node: Node): node is Call => makerName(node, constants.module) === 'lift'
  const maker = [call, bare(call.callee)].find(isLift)
  if (!maker) return undefined
  const layout = readLayout(maker, constants)
  if (typeof layout === 'string') return unit.left(maker, 'lift', layout)
  unit.compiled(maker, 'lift', describeLayout(layout))
  if (maker === call) return writeLifted(maker, layout, writer) as Part
  return call.arguments.length === 0 || hasSpread(call.arguments)
    ? undefined
    : writeSite(call, writer, (scope) => writeCall(call, maker, layout, scope))
}
