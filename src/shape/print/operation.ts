/** Prints one operation on one layout as an expression. Mirrors `operations.ts`. */
import type { Step } from '../steps'
import { buildExpression, buildStatements, type Build } from './build'
import { isUnrolled, js, list, type Code, type Scope } from './code'
import { visitExpression, visitsInPlace, visitStatements, type Visit } from './visit'

/** The parameters of each operation. */
export const SIGNATURES = {
  map: ['data', 'fn'],
  update: ['data', 'fn'],
  zip: ['data', 'other', 'fn'],
  some: ['data', 'fn'],
  every: ['data', 'fn'],
  each: ['data', 'fn'],
  reduce: ['data', 'fn', 'total'],
  leaves: ['data'],
  at: ['data', 'index'],
} satisfies Record<string, string[]>

export type Operation = keyof typeof SIGNATURES

export interface Arguments {
  /** A variable for each parameter. That of `fn` is not read, and that of `total` is assigned. */
  readonly names: readonly string[]
  /** The variables that a loop takes as parameters, since captured ones are slow. */
  readonly locals: readonly string[]
  /** A call of the callback, which evaluates each argument once, in order. */
  apply(...args: Code[]): Code
}

/** An operation that only looks at the leaves: what it does first, and gives if it does not stop. */
interface Plan extends Omit<Visit, 'scope'> {
  readonly start?: Code
  readonly result: Code
}

function planLeaves(steps: readonly Step[], scope: Scope): Plan {
  if (!isUnrolled(steps)) {
    const leaves = scope.variable('leaves')
    return { start: `${leaves}=[]`, leaf: (leaf) => js`${leaves}.push(${leaf})`, result: leaves }
  }
  const names: Code[] = []
  const leaf = (value: Code): Code => {
    const name = scope.variable(`leaf${names.length}`)
    names.push([name, ','])
    return js`${name}=${value}`
  }
  return { leaf, result: ['[', names, ']'] }
}

function planAt(index: string, scope: Scope): Plan {
  const [wanted, passed, found] = ['wanted', 'passed', 'found'].map((name) => scope.variable(name))
  return {
    start: `${wanted}=typeof ${index}==="number"&&${index}>>>0===${index}?${index}:-1,${passed}=0`,
    leaf: (leaf) => js`${found}=${leaf},${passed}++===${wanted}`,
    stopped: found,
    result: `${scope.helper('outside')}(${index},${passed})`,
    cursor: { wanted, passed },
  }
}

function planOf(
  operation: Operation,
  steps: readonly Step[],
  { names, apply }: Arguments,
  scope: Scope,
): Plan {
  switch (operation) {
    case 'some':
      return { leaf: apply, stopped: 'true', result: 'false' }
    case 'every':
      return { leaf: (leaf) => js`!(${apply(leaf)})`, stopped: 'false', result: 'true' }
    case 'reduce':
      return { leaf: (leaf) => js`${names[2]}=${apply(names[2], leaf)}`, result: names[2] }
    case 'leaves':
      return planLeaves(steps, scope)
    case 'at':
      return planAt(names[1], scope)
    default:
      return { leaf: apply, result: 'void 0' }
  }
}

export function printOperation(
  operation: Operation,
  steps: readonly Step[],
  args: Arguments,
  scope: Scope,
): Code {
  const { names, locals, apply } = args
  const inFunction = (write: () => Code): Code =>
    js`((${list(locals)})=>${scope.body(write)})(${list(locals)})`
  if (operation === 'map' || operation === 'update' || operation === 'zip') {
    const sources = names.slice(0, operation === 'zip' ? 2 : 1)
    const build: Build = { operation, scope, leaf: apply }
    // A custom layer may keep its callback, which must then not see variables that the next call reuses.
    const [first] = steps
    const capturesNothing =
      typeof first === 'object' && locals.every((name) => name === first.layer || sources.includes(name))
    return isUnrolled(steps) || capturesNothing
      ? buildExpression(steps, sources, build)
      : inFunction(() => buildStatements(steps, sources, build, (value) => js`return ${value}`))
  }
  if (!visitsInPlace(steps, operation === 'at')) {
    return inFunction(() => {
      const { start = '', result, ...visit } = planOf(operation, steps, args, scope)
      return js`${start};${visitStatements(steps, names[0], { ...visit, scope })}return ${result}`
    })
  }
  const { start, result, ...visit } = planOf(operation, steps, args, scope)
  const visits = visitExpression(steps, names[0], { ...visit, scope })
  return js`(${start ? [start, ','] : ''}${visits}${visit.stopped ? js`?${visit.stopped}:` : ','}${result})`
}
