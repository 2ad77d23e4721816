// Tables, and generic wrappers around them. Each must have a short declaration.
import { _, arrayOf, dispatch, is, match, oneOf, when } from 'static-dispatch'

export type Shape = { kind: 'circle'; r: number } | { kind: 'square'; side: number }

export const area = dispatch<[Shape]>()
  .on([{ kind: 'circle' }], ({ r }) => Math.PI * r ** 2)
  .on([{ kind: 'square' }], ({ side }) => side ** 2)
  .exhaustive()
export const areaOf = <S extends Shape>(shape: S) => area(shape)

export const detail = dispatch<[Shape]>()
  .cases('kind', { circle: ({ r }) => r, square: () => 'square' })
  .exhaustive()
export const detailOf = <S extends Shape>(shape: S) => detail(shape)

export const sign = dispatch<[Shape, number]>()
  .on([_, when((n) => n < 0)], () => '-')
  .otherwise(() => 0)

export const grow = dispatch<[shape: Shape]>()
  .returns<Shape>()
  .otherwise((shape) => shape)

export const orElse = <T>(value: T | null, other: T) =>
  match(value)
    .on(null, () => other)
    .otherwise((found) => found)

export const unwrapper = <T>() =>
  dispatch<[T | null, T]>()
    .on([null], (_null, other) => other)
    .otherwise((found) => found)

export const started = (shape: Shape) => match(shape).on({ kind: 'circle' }, () => 1)
export const blank = oneOf('', null)
export const words = arrayOf(is.string)
