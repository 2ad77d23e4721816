/** In the codegen build, gives a long list a loop that only ever sees one callback. */
import { copyFor } from '#engine'
import type { Callable } from '../common/check'
import { textOf } from '../engine/keys'
import type { Operations } from './operations'
import { HELPERS, js, list, type Code, type Scope } from './print/code'
import { printOperation, SIGNATURES, type Operation } from './print/operation'
import type { Step } from './steps'

const enum Leaves {
  /** With fewer, finding the loop takes longer than it saves. */
  Enough = 128,
  /** A guess, for a list that lies inside another. */
  InList = 8,
}

type Shape = (layout: unknown) => Operations

function printLoop(operation: Operation, steps: readonly Step[]): string {
  const variables = new Set<string>()
  const scope: Scope = {
    variable: (name) => (variables.add(name), name),
    body: (write) => {
      const statements = write()
      return js`{let ${[...variables].join()};${statements}}`
    },
    helper: (name) => name,
    assign: (pointer, value) => js`${pointer}.value=${value}`,
    array: 'Array',
  }
  const names = SIGNATURES[operation]
  const apply = (...args: Code[]): Code => js`fn(${list(args)})`
  const loop = printOperation(operation, steps, { names, apply, locals: names }, scope)
  const helpers = Object.entries(HELPERS).map(([name, print]) => `${name}=(a,b)=>${print('shape')}`)
  return `shape=>{const ${helpers};return(${names})=>${[loop].flat(Infinity as 1).join('')}}`
}

export function withPrivateLoops(shared: Operations, steps: readonly Step[], shape: Shape): Operations {
  if (steps[0] !== 'list' || steps.some((step) => typeof step === 'object')) return shared
  const perItem = steps
    .slice(1)
    .reduce<number>((size, step) => size * (step === 'list' ? Leaves.InList : +step || 1), 1)
  const shortest = Leaves.Enough / perItem
  const made = new WeakMap<object, Callable>()

  /** Gives the operation's private loop if the data is long and one can be had, and else the shared one. */
  const chooser = (operation: Operation): ((data: unknown, fn: unknown) => Callable) => {
    const use = `${operation} ${steps}`
    const print = (): string => printLoop(operation, steps)
    return (data, fn) => {
      const gains = (data as unknown[])?.length >= shortest && typeof fn === 'function'
      const make = gains && copyFor<(shape: Shape) => Callable>(textOf(fn), use, 0, 1, print)
      return make
        ? (made.get(make) ?? made.set(make, make(shape)).get(make)!)
        : (shared[operation] as Callable)
    }
  }
  const walking = (operation: Operation): never => {
    const choose = chooser(operation)
    return ((data: unknown, fn: unknown) => choose(data, fn)(data, fn)) as never
  }
  const [zip, reduce] = [chooser('zip'), chooser('reduce')]
  return Object.freeze<Operations>({
    ...shared,
    map: walking('map'),
    update: walking('update'),
    some: walking('some'),
    every: walking('every'),
    each: walking('each'),
    zip: (a, b, fn) => zip(a, fn)(a, b, fn),
    reduce: (data, fn, start) => reduce(data, fn)(data, fn, start),
  })
}
