import type { Repeat } from 'ts-toolbelt/out/List/Repeat.js'
import { extremum, type Direction, type Extremum } from 'static-dispatch'
import { a, same } from '../same.js'

same<700>()(extremum('max')([3, 700, -2.5]))
same<-2.5>()(extremum('min')([3, 700, -2.5]))
same<10>()(a<Extremum<'max', [9, 10, 9.99]>>())
same<0.5>()(a<Extremum<'max', [0.25, 0.5, 0.499, 0]>>())
same<1.25>()(a<Extremum<'max', [1.2, 1.25, 1]>>())
same<-10>()(a<Extremum<'min', [-9, -10, -9.5]>>())
same<-0.1>()(a<Extremum<'max', [-1, -0.1, -0.11]>>())
same<9007199254740991>()(a<Extremum<'max', [9007199254740990, 9007199254740991]>>())
same<5n>()(a<Extremum<'max', [3n, 5n, 4]>>())
same<3n>()(a<Extremum<'max', [3n, 3]>>())
same<4>()(a<Extremum<'min', [null, 4, undefined]>>())
same<undefined>()(a<Extremum<'min', []>>())
same<undefined>()(a<Extremum<'min', [null]>>())
same<1 | 3>()(a<Extremum<Direction, [1, 2, 3]>>())
same<2 | 4>()(a<Extremum<'max', [1, 2] | [3, 4]>>())

// Where the checker cannot know, it gives the union
same<1e21 | 2>()(a<Extremum<'max', [1e21, 2]>>())
same<1e-7 | 2>()(a<Extremum<'max', [1e-7, 2]>>())
same<1 | 2 | 3>()(a<Extremum<'max', [1 | 3, 2]>>())
same<'a' | 'b'>()(a<Extremum<'max', ['a', 'b']>>())
same<number | undefined>()(a<Extremum<'max', [number, 2]>>())
same<number | undefined>()(a<Extremum<'max', number[]>>())
same<1 | 2>()(a<Extremum<'max', [1, ...2[]]>>())
same<1 | 2>()(a<Exclude<Extremum<'max', [1, 2?]>, undefined>>())
same<any>()(a<Extremum<'max', [1, any]>>())
same<[never]>()(a<[Extremum<'max', never>]>())

type Twenty = Repeat<1, 20>
type Hundred = [...Twenty, ...Twenty, ...Twenty, ...Twenty, ...Twenty]
type FourHundred = [...Hundred, ...Hundred, ...Hundred, ...Hundred]
same<2>()(a<Extremum<'max', [...FourHundred, 2]>>())
same<1 | 2>()(a<Extremum<'max', [...FourHundred, ...FourHundred, ...FourHundred, 2]>>())
