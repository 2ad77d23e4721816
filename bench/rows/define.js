import { join } from 'node:path'

/**
 * A row is one piece of work. Each contender's program is written out from text, so that its call sites are
 * really separate functions: closures of one function would share their inline caches.
 *
 * - `data(n)` is the input of site `n`, the same for all contenders.
 * - A contender has `imports`, and `site(n)`, which must declare `function site${n}()`.
 * - The first contender is the baseline. Every other must give the same result.
 * - `units` is how many items or calls one run of one site handles.
 * - `firstMs` times that many milliseconds from a cold start, in place of the steady state.
 */
export const each = (count, write, separator = '\n') =>
  Array.from({ length: count }, (_, n) => write(n)).join(separator)

/** A contender whose site returns one expression, after an optional declaration. */
export const returning = (imports, expression, declaration = () => '') => ({
  imports,
  site: (n) => `${declaration(n)}\nfunction site${n}() { return ${expression(n)} }`,
})

/** A contender whose site is a block of statements, after an optional declaration. */
export const running = (imports, statements, declaration = () => '') => ({
  imports,
  site: (n) => `${declaration(n)}\nfunction site${n}() {\n${statements(n)}\n}`,
})

export const ours = (names) => `import { ${names} } from 'static-dispatch'`

/** One contender, on each build of the library. */
export const builds = (contender, names = ['codegen', 'plugin', 'portable']) =>
  Object.fromEntries(names.map((build) => [build, { ...contender, build }]))

/** Targets: each of `who` takes at most `limit` times as long as the fastest of `of`. One may list its `engines`. */
export const atMost = (who, limit, ...of) => [who].flat().map((name) => ({ who: name, limit, of }))

export const faster = (who, times, ...than) => atMost(who, 1 / times, ...than)

/** The builds that have private kernels. */
export const FAST = ['codegen', 'plugin']

/** The import specifier of a file in `workloads`. */
export const workload = (file) => JSON.stringify(join(import.meta.dirname, '../workloads', file))
