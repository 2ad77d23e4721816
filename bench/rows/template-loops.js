import { atMost, each, returning, running } from './define.js'
import { from, withAndWithout } from './template-forms.js'

const KINDS = ['Uint8', 'Int16', 'Uint16', 'Int32', 'Float32', 'Float64']
const square = (n) => n % 2 === 1

const helper = {
  id: 'template-helper',
  title: 'A loop in a helper in another file, six typed-array kinds and a flag',
  unit: 'item',
  units: 1000,
  sites: 12,
  data: (n) => `const values${n} = ${KINDS[n >> 1]}Array.from({ length: 1000 }, () => random() * 100)`,
  contenders: {
    'pasted copies': returning(
      '',
      (n) => `mean${n}(values${n})`,
      (n) => `function mean${n}(values) {
        let sum = 0
        for (let i = 0; i < values.length; i++) sum += values[i]${square(n) ? ' * values[i]' : ''}
        return sum / values.length
      }`,
    ),
    ...withAndWithout(returning(from('mean', 'mean'), (n) => `mean(values${n}, ${square(n)})`)),
  },
  targets: atMost('plugin', 1.2, 'pasted copies'),
}

const dimensions = (n) => 2 + (n % 3)
const alongPath = (imports, distance, declaration) =>
  running(
    imports,
    (n) => `const points = points${n}
    let sum = 0
    for (let i = 1; i < points.length; i++) sum += ${distance(n, 'points[i - 1], points[i]')}
    return sum`,
    declaration,
  )

const distance = {
  id: 'template-distance',
  title: 'Squared distance in 2, 3 and 4 dimensions, written as a loop',
  unit: 'call',
  units: 500,
  data: (n) => `const points${n} = list(501, () => [${each(dimensions(n), () => 'random()', ', ')}])`,
  contenders: {
    'unrolled by hand': alongPath(
      '',
      (n, points) => `distance${n}(${points})`,
      (n) => `function distance${n}(a, b) {
        const ${each(dimensions(n), (i) => `gap${i} = a[${i}] - b[${i}]`, ', ')}
        return ${each(dimensions(n), (i) => `gap${i} * gap${i}`, ' + ')}
      }`,
    ),
    ...withAndWithout(
      alongPath(
        from('distance', 'squaredDistance'),
        (n, points) => `squaredDistance(${points}, ${dimensions(n)})`,
      ),
    ),
  },
  targets: atMost('plugin', 1.2, 'unrolled by hand'),
}

const SHAPES = [[1024], [32, 32], [8, 8, 16], [4, 4, 8, 8]]
const ELEMENTS = ['Uint8', 'Int16', 'Int32', 'Float32', 'Float64']

const copying = (imports) =>
  running(
    imports,
    (n) => {
      const shape = SHAPES[n % 4]
      const index = shape.map((_, axis) => `i${axis}`)
      return `const source = source${n}, target = target${n}
      ${shape.map((size, axis) => `for (let i${axis} = 0; i${axis} < ${size}; i${axis}++)`).join('\n')}
      target.set(${index}, source.get(${index}) + 1)
      return target.data`
    },
    (n) =>
      `const source${n} = view(data${n}, [${SHAPES[n % 4]}]), target${n} = view(data${n}.slice(), [${SHAPES[n % 4]}])`,
  )

const view = {
  id: 'template-view',
  title: 'A strided view over 1 to 4 dimensions and five element kinds, written with loops',
  unit: 'read and write',
  units: 1024,
  data: (n) => `const data${n} = ${ELEMENTS[n % 5]}Array.from({ length: 1024 }, () => random() * 100)`,
  contenders: {
    ndarray: copying(`import view from 'ndarray'`),
    ...withAndWithout(copying(from('view', 'view'))),
  },
  targets: atMost('plugin', 1.3, 'ndarray'),
}

export default [helper, distance, view]
