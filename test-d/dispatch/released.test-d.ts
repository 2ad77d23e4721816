// Programs that name the types of tables, as they could in version 0.1.
import { _, dispatch, type DispatchBuilder, type DispatchTable, type Pattern } from 'static-dispatch'
import { a, same } from '../same.js'
import { A, B } from './results.js'

type Coin = { side: 'heads' } | { side: 'tails' }

const start: DispatchBuilder<[Coin], [Coin], []> = dispatch<[Coin]>()
const heads = start.on([{ side: 'heads' }], A)
const toss = heads.otherwise(B)
export const anyBuilder: DispatchBuilder<[Coin], any, any> = heads
export const anyTable: DispatchTable<[Coin], any> = toss
export const plain: (coin: Coin) => string = toss

type ArgsOf<Table> = Table extends DispatchTable<infer Args, any, any> ? Args : never
type OpenOf<Builder> = Builder extends DispatchBuilder<any, infer Open, any> ? Open : never
same<[Coin]>()(a<ArgsOf<typeof toss>>())
same<[{ side: 'tails' }]>()(a<OpenOf<typeof heads>>())
same<[Coin]>()(a<Parameters<typeof toss>>())
same<'A' | 'B'>()(a<ReturnType<typeof toss>>())

const logged = <Args extends unknown[], Rows extends unknown[]>(table: DispatchTable<Args, Rows>) => table
same<'A'>()(logged(toss)({ side: 'heads' }))
same<'A'>()(logged(start.on([_], A).exhaustive())(a<Coin>()))

const orNull = <Args extends unknown[], Open, Rows extends unknown[]>(builder: DispatchBuilder<Args, Open, Rows>) =>
  builder.otherwise(() => null)
same<null>()(orNull(heads)({ side: 'tails' }))

const withTails = <Open, Rows extends unknown[]>(builder: DispatchBuilder<[Coin], Open, Rows>) =>
  builder.on([{ side: 'tails' }], (coin) => coin.side)
same<'tails'>()(withTails(heads).exhaustive()({ side: 'tails' }))

export const holds = <T>(pattern: Pattern<T>): ((value: T) => boolean) =>
  dispatch<[T]>()
    .on([pattern], () => true)
    .otherwise(() => false)
same<'A' | 'B'>()(start.on([a<Pattern<Coin>>()], A).otherwise(B)(a<Coin>()))

// Declarations that were emitted against it
type Heads = [['fields', ['side', ['literal', 'heads']]]]
type Sides = [['fields', ['side', ['literal', 'heads' | 'tails']]]]
declare const byRows: DispatchTable<[Coin], [[Heads, 'A'], [[], 'B']], never>
declare const byCases: DispatchTable<[Coin], [[Sides, 'A' | 'B', 'side', ['heads', 'A'] | ['tails', 'B']]], never>
same<'A'>()(byRows({ side: 'heads' }))
same<'B'>()(byRows({ side: 'tails' }))
same<'B'>()(byCases({ side: 'tails' }))
