import { heap, pointerTo, shape } from 'static-dispatch'

const tasks = heap([
  ['max', 'rank'],
  ['min', 'name'],
])
tasks.pushAll([{ name: 'a' }, { rank: 1, name: 'c' }, { rank: 2, name: 'd' }, { rank: 1, name: 'b' }])

const point = { x: 1, y: 2 }
shape(['pair', 'pointer']).update([pointerTo(point, 'x'), pointerTo(point, 'y')], (n) => -n)

export default { tasks: tasks.drain().map(({ name }) => name), point }
