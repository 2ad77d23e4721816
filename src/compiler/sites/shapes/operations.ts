/** Writes an operation of a shape out where it is called. */
import { js, list, type Code } from '../../../shape/print/code'
import { printOperation, SIGNATURES, type Operation } from '../../../shape/print/operation'
import { functionAt } from '../../analysis/bindings'
import type { Call, Node } from '../../analysis/syntax'
import { isInert } from '../../evaluator/effects'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'
import { callbackAt, type Callback } from './callback'
import { constOf, hasNeighbours, heldLayout, holdLayers, mention, neighbours } from './held'
import { holdField, needlessAliases, updateFields } from './fields'
import { byLayout, casesOf, describeLayout, isExpected, layoutText } from './cases'
import { readLayout, type Layout } from './layout'
import { AWAITS, writeSite, type SiteScope } from './scope'
import { operationAt, type OperationTrail } from './trail'

/** These refuse a callback before they look at the data. The others do so at the first leaf. */
const CHECKS_FIRST = new Set<Operation>(['each', 'reduce', 'every'])

function checkCallback(operation: Operation, fn: string, scope: SiteScope): void {
  const standIn = `${scope.helper('noCallback')}(${fn})`
  scope.first(
    `typeof ${fn}==="function"||${CHECKS_FIRST.has(operation) ? `${standIn}()` : `(${fn}=${standIn})`}`,
  )
}

function writeOperation(call: Call, trail: OperationTrail, layout: Layout, scope: SiteScope): Code {
  const { writer } = scope
  const { maker, operation, variable } = trail
  const holder = variable ? neighbours(writer) : holdLayers(layout, scope)
  const shape = (): Code => js`${writer.expression(maker.callee)}(${layoutText(layout, holder)})`
  if (variable) mention(variable, scope)
  else if (layout.unknown.length > 0 && !call.arguments.every((node) => isInert(writer.constants, node))) {
    // A bad layer is refused before the arguments run.
    scope.first(js`${isExpected(layout, holder)}||${shape()}`)
  }

  const signature: string[] = SIGNATURES[operation]
  const given: (Node | undefined)[] = call.arguments
  const isKnownUpdate = operation === 'update' && layout.unknown.length === 0
  const aliases = isKnownUpdate ? needlessAliases(call, casesOf(layout, holder)[0].steps, writer) : undefined
  const fields = aliases?.map((alias, i) => holdField(alias, i, scope))
  let callback: Callback | undefined
  const names = signature.map((name, i) => {
    if (name === 'fn') return (callback = callbackAt(given[i], scope)).locals[0] ?? ''
    return fields ? '' : scope.hold(name, given[i])
  })
  for (const extra of given.slice(names.length)) scope.first(scope.valueOf(extra))
  const fn = given[signature.indexOf('fn')]
  if (callback && !(fn && functionAt(writer.constants.module, fn)))
    checkCallback(operation, callback.locals[0], scope)
  if (fields) return updateFields(fields, callback!)

  const locals = [...names.filter(Boolean), ...layout.unknown.map(holder)]
  return byLayout(
    layout,
    holder,
    (steps) =>
      printOperation(
        operation,
        steps,
        { names, locals, apply: (...leaves) => callback!.apply(...leaves) },
        scope,
      ),
    () => {
      const callee = variable ? writer.expression(call.callee) : js`${shape()}.${operation}`
      return js`${callee}(${list(names.map((name) => name || callback!.value()))})`
    },
  )
}

export function rewriteOperation(call: Call, writer: Writer): Part | undefined {
  const { unit, constants } = writer
  const trail = operationAt(call, constants.module)
  let layout = trail && readLayout(trail.maker, constants)
  if (trail?.variable && typeof layout === 'object' && layout.unknown.length > 0)
    layout = heldLayout(trail.maker, writer)
  if (!trail || typeof layout !== 'object') return undefined
  if (trail.variable && layout.unknown.length > 0) {
    const declarator = constOf(trail.maker)
    if (!declarator || !hasNeighbours(declarator, writer))
      return unit.left(
        trail.maker,
        'shape',
        'its layout arrives at run time, and the shape is exported or not in a const of its own',
      )
  }
  const code = writeSite(call, writer, (scope) => writeOperation(call, trail, layout, scope))
  if (!code) return unit.left(trail.maker, 'shape', AWAITS)
  unit.compiled(trail.maker, 'shape', describeLayout(layout))
  return code
}
