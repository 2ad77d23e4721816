/** Prints the choice between the layouts that a site gets code for. */
import { js, list, type Code } from '../../../shape/print/code'
import { METHODS, type Step } from '../../../shape/steps'
import type { Node } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import { CUSTOM, type Layout } from './layout'

/** The variable that holds a layer which arrives at run time. */
export type Holder = (layer: Node) => string

const written = ({ isArray }: Layout, layers: string[]): string =>
  isArray ? `[${layers.join(', ')}]` : layers[0]

/** The layout as an argument for the library. */
export const layoutText = (layout: Layout, holder: Holder): string =>
  written(
    layout,
    layout.layers.map(({ node, options }) => (node ? holder(node) : literal(options[0][0]))),
  )

/** What the report says was made. */
export function describeLayout(layout: Layout): string {
  const show = (value: unknown): string => (value === CUSTOM ? CUSTOM : literal(value))
  const layers = layout.layers.map(({ options }) => options.flat().map(show).join(' | '))
  return `code for ${written(layout, layers)}${layout.unknown.length > 0 ? ', and shared code for any other layout' : ''}`
}

const testOf = (variable: string, values: readonly unknown[]): string =>
  values[0] === CUSTOM
    ? `${variable}?.[${literal(METHODS)}]`
    : `(${values.map((value) => `${variable}===${literal(value)}`).join('||')})`

/** A test of whether the layout is one that gets code. */
export const isExpected = ({ layers }: Layout, holder: Holder): string =>
  layers.flatMap(({ node, options }) => (node ? testOf(holder(node), options.flat()) : [])).join('&&') ||
  'true'

/** A layout that gets code, and the tests that pick it. */
interface Case {
  readonly tests: string[]
  readonly steps: Step[]
}

export function casesOf(layout: Layout, holder: Holder): Case[] {
  let cases: Case[] = [{ tests: [], steps: [] }]
  for (const { node, options } of layout.layers) {
    cases = cases.flatMap(({ tests, steps }) =>
      options.map((values) => {
        const [value] = values
        const step = value === CUSTOM ? { layer: holder(node!) } : value === 'pair' ? 2 : (value as Step)
        return {
          tests: node ? [...tests, testOf(holder(node), values)] : tests,
          steps: value === 'single' || value === 'value' ? steps : [...steps, step],
        }
      }),
    )
  }
  return cases
}

/** An expression with the code of `write` for each expected layout, and that of `otherwise` for the rest. */
export function byLayout(
  layout: Layout,
  holder: Holder,
  write: (steps: Step[]) => Code,
  otherwise: () => Code,
): Code {
  const cases = casesOf(layout, holder)
  if (layout.unknown.length === 0) return write(cases[0].steps)
  return js`(${cases.map(({ tests, steps }) => js`${list(tests, '&&')}?${write(steps)}:`)}${otherwise()})`
}
