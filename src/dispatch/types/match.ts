import type { BoxOf, List } from './box'
import type { DispatchBuilder } from './table'

export type StartMatch = <Values extends List>(
  ...values: Values
) => DispatchBuilder<Values, BoxOf<Values>, []>
