// Tables and matches over type parameters.
import { _, arrayOf, dispatch, instanceOf, is, match, not, oneOf, when } from 'static-dispatch'
import { a, same } from '../same.js'
import { A, B } from './results.js'

export const orElse = <T>(value: T | null, other: T): T =>
  dispatch<[T | null, T]>()
    .on([null], (_null, fallback) => fallback)
    .otherwise((found) => found)(value, other)

export const orElseInline = <T>(value: T | null | undefined, other: T): T =>
  match(value)
    .on(oneOf(null, undefined), () => other)
    .otherwise((found) => found)

export const present = <T>(value: T | null): T[] =>
  match(value)
    .returns<T[]>()
    .on(not(null), (found) => [found])
    .otherwise(() => [])

export const shown = <T>(value: T) =>
  match(value)
    .on(is.string, (text) => text.toUpperCase())
    .on(instanceOf(Date), (date) => date.toISOString())
    .on(when((other) => other === value), () => '')
    .on(_, String)
    .exhaustive()
same<string>()(shown(1))

enum Kind {
  Circle = 'circle',
  Square = 'square',
}
type Figure = { kind: Kind.Circle; r: number } | { kind: Kind.Square; side: number }
export const radius = <F extends Figure>(figure: F): number =>
  match(figure)
    .on({ kind: Kind.Circle }, (circle) => circle.r)
    .otherwise(() => 0)

// A type parameter that no row tests leaves every check in force
type Option<T> = { some: true; value: T } | { some: false }
export function unwrap<T, E>(option: Option<T>, list: readonly T[], other: E): (T | E)[] {
  // @ts-expect-error the empty list is missing
  match(list).on([_, ...arrayOf(_)], A).exhaustive()
  // @ts-expect-error none is missing
  match(option).on({ some: true }, A).exhaustive()
  return [
    match(option)
      .on({ some: true, value: _ }, ({ value }) => value)
      .on({ some: false }, () => other)
      .exhaustive(),
    match(option)
      .cases('some', { true: ({ value }) => value, false: () => other })
      .exhaustive(),
    match(list)
      .on([], () => other)
      .on([_], ([only]) => only)
      .on([_, ...arrayOf(_), _], ([first]) => first)
      .exhaustive(),
    dispatch<[Option<T>, E]>()
      .on([{ some: true }], ({ value }) => value)
      .on([{ some: false }], (_none, fallback) => fallback)
      .exhaustive()(option, other),
  ]
}

export function unchecked<T>(value: T | null) {
  // @ts-expect-error T is left
  match(value).on(null, A).exhaustive()
  // @ts-expect-error the second row tests two values, so null may remain
  match(value, a<boolean>()).on([null, true], B).otherwise((found): T => found)
}

// A pattern may be generic too
export const isKind = <K extends Kind>(figure: Figure, kind: K): boolean[] => [
  match(figure.kind).on(kind, () => true).otherwise((other) => other.length > 0),
  match(figure).on({ kind }, (found) => found.kind === kind).on({ kind: Kind.Circle }, () => true).otherwise(() => false),
  dispatch<[Figure]>().on([{ kind }], (found) => found.kind === kind).otherwise(() => false)(figure),
]

// A wrapper keeps the result of each call
const table = dispatch<[Figure]>().on([{ kind: Kind.Circle }], A).otherwise(B)
const wrapped = <F extends Figure>(figure: F) => table(figure)
same<'B'>()(wrapped({ kind: Kind.Square, side: 1 }))
