// Programs whose types could easily say more than is true.
import { dispatch, instanceOf, is, not, when } from 'static-dispatch'
import { a, same } from '../same.js'
import { A, B, C } from './results.js'

enum Status {
  Open = 'open',
  Closed = 'closed',
}
type Task = { status: Status; title: string }
const open = dispatch<[Task]>()
  .on([{ status: Status.Open }], (task) => task)
  .otherwise(() => 'done')
same<string | (Task & { status: Status.Open })>()(open(a<Task>()))

// Guards
enum Level {
  Low,
  High,
}
declare const isList: <T>(value: unknown) => value is T[]
declare const isLevel: (value: unknown) => value is Level
dispatch<[string | string[]]>()
  .on([when(isList)], (list) => same<string[]>()(list))
  .on([is.string], B)
  .exhaustive()
// @ts-expect-error a string is no list
dispatch<[string | string[]]>().on([when(isList)], A).exhaustive()
// @ts-expect-error most numbers are no level
dispatch<[number]>().on([when(isLevel)], A).exhaustive()

// An argument may be an instance of a class that its type does not name
class Base {
  id = 1
}
class Other {
  size = 1
}
interface Named {
  name: string
}
same<'A'>()(dispatch<[unknown]>().on([instanceOf(Array)], A).otherwise(B)([1, 2]))
const based = dispatch<[Base | Other | Named | string[]]>().on([instanceOf(Base)], A).on([instanceOf(Other)], B).otherwise(C)
same<'A' | 'B' | 'C'>()(based(a<Named>()))
same<'B'>()(based(new Other()))
same<'C'>()(based(['text']))
same<'A' | 'B'>()(dispatch<[{ of: object }]>().on([{ of: instanceOf(Base) }], A).otherwise(B)(a<{ of: Named }>()))
same<'A' | 'B'>()(dispatch<[object]>().on([not(instanceOf(Base))], A).otherwise(B)(a<Named>()))

// An argument may have a field that its type leaves out
type User = { id: number; admin?: boolean }
const users = dispatch<[User]>()
same<'A' | 'B'>()(users.on([{ admin: true }], A).otherwise(B)(a<{ id: number }>()))
same<'A' | 'B'>()(users.on([{ admin: undefined }], A).otherwise(B)(a<{ id: number }>()))
same<'A' | 'B' | 'C'>()(users.cases('admin', { true: A, false: B }).otherwise(C)(a<{ id: number }>()))
same<'B'>()(users.on([{ admin: true }], A).otherwise(B)({ id: 1, admin: false }))
same<'A' | 'B'>()(dispatch<[{ by: User[] }]>().on([{ by: [{ admin: true }] }], A).otherwise(B)(a<{ by: [{ id: 1 }] }>()))
same<'A' | 'B'>()(dispatch<[unknown]>().on([{ admin: true }], A).otherwise(B)(a<{ id: number }>()))
same<'B'>()(dispatch<[{ left: 1 } | { right: 2 }]>().on([{ left: 1 }], A).otherwise(B)({ right: 2 }))

// The handlers of `cases`
type Leaf = { t: 'leaf' } | { t: 'fork'; depth: number }
class Visitor {
  count = 0
  leaf = A
  fork(node: { depth: number }) {
    return this.twice(node.depth)
  }
  twice(n: number) {
    return 2 * n
  }
}
same<'A' | number>()(dispatch<[Leaf]>().cases('t', new Visitor()).exhaustive()(a<Leaf>()))
const loose = dispatch<[Leaf]>().cases('t', a<Record<string, () => 'A'>>())
same<'A' | 'B'>()(loose.otherwise(B)({ t: 'leaf' }))
// @ts-expect-error the record may be empty
loose.exhaustive()
// @ts-expect-error the record may be empty
dispatch<[{ t: string }]>().cases('t', a<Record<string, () => 'A'>>()).exhaustive()
// @ts-expect-error the record may be empty
dispatch<[{ t: number }]>().cases('t', a<Record<number, () => 'A'>>()).exhaustive()
same<'A' | 'B'>()(dispatch<[{ t: number }]>().cases('t', a<Record<number, () => 'A'>>()).otherwise(B)({ t: 1 }))
dispatch<[Leaf]>().cases('t', {
  leaf: () => 1,
  fork(): number {
    return this.leaf()
  },
})
