/** Prints `map`, `update` and `zip`: the walks that give data of the same layout. */
import type { Step } from '../steps'
import { enter, indexes, isUnrolled, js, list, loop, methodOf, type Code, type Scope } from './code'

export interface Build {
  readonly operation: 'map' | 'update' | 'zip'
  readonly scope: Scope
  leaf(...leaves: Code[]): Code
}

const repoint = ({ operation, scope }: Build, pointer: string, value: Code): Code =>
  operation === 'update' ? js`(${scope.assign(pointer, value)},${pointer})` : js`{value:${value}}`

export function buildExpression(steps: readonly Step[], sources: Code[], build: Build): Code {
  const [step, ...inner] = steps
  const { scope } = build
  if (!step) return build.leaf(...sources)
  if (typeof step === 'object') {
    const items = sources.map((_, i) => scope.variable(`item${i}_${steps.length}`))
    const body = scope.body(() => buildStatements(inner, items, build, (value) => js`return ${value}`))
    return js`${methodOf(step, build.operation)}(${list(sources)},(${list(items)})=>${body})`
  }
  const { checks, held, items } = enter(steps, sources, scope)
  const built =
    step === 'pointer'
      ? repoint(build, held[0], buildExpression(inner, items(), build))
      : js`[${list(indexes(step).map((i) => buildExpression(inner, items(i), build)))}]`
  return js`(${checks},${built})`
}

/** Statements that end with the one that `use` makes of the result. */
export function buildStatements(
  steps: readonly Step[],
  sources: Code[],
  build: Build,
  use: (value: Code) => Code,
): Code {
  if (isUnrolled(steps) || typeof steps[0] === 'object') return use(buildExpression(steps, sources, build))
  const [step, ...inner] = steps
  const { scope } = build
  const entered = enter(steps, sources, scope)
  const { checks, held, count, items } = entered
  if (step === 'pointer') {
    return js`${checks};${buildStatements(inner, items(), build, (value) => use(repoint(build, held[0], value)))}`
  }
  const built = scope.variable(`built${steps.length}`)
  const fill = loop(steps, entered, scope, (i) =>
    buildStatements(inner, items(i), build, (value) => js`${built}[${i}]=${value}`),
  )
  return js`${checks};${built}=new ${scope.array}(${count});${fill}${use(built)}`
}
