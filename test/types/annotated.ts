// Every export is annotated with exported names, as `isolatedDeclarations` asks.
import { _, dispatch, oneOf } from 'static-dispatch'
import type { DispatchBuilder, DispatchResult, DispatchTable, Matcher } from 'static-dispatch'

export type Shape = { kind: 'circle'; r: number } | { kind: 'square'; side: number }

export const area: (shape: Shape) => number = dispatch<[Shape]>()
  .cases('kind', { circle: ({ r }) => Math.PI * r ** 2, square: ({ side }) => side ** 2 })
  .exhaustive()

type Rows = [[readonly [{ kind: 'circle' }, unknown], number], ['kind', { square: string }]]
export const detail: DispatchTable<[Shape, boolean], Rows> = dispatch<[Shape, boolean]>()
  .on([{ kind: 'circle' }, _], ({ r }) => r)
  .cases('kind', { square: ({ side }) => `${side}` })
  .exhaustive()
export const detailOf = <S extends Shape>(shape: S): DispatchResult<[S, true], [Shape, boolean], Rows> =>
  detail(shape, true)
export const radius: number = detailOf({ kind: 'circle', r: 1 })

export const blank: Matcher<['oneOf', readonly ['', null]]> = oneOf('', null)
export const isBlank: (text: '' | null) => boolean = dispatch<['' | null]>()
  .on([blank], () => true)
  .exhaustive()

export const start: DispatchBuilder<[Shape], [Shape], []> = dispatch<[Shape]>()
