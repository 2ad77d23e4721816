import type { Module } from '../analysis/module'
import type { Node } from '../analysis/syntax'
import { placesIn, type Site } from '../report'
import type { Part } from './assemble'

export const PURE = '/* @__PURE__ */ '

/** In characters: how much source the function templates and unrolled loops of one file may repeat. */
const MAX_GROWTH = 500_000

/** What the rewrites of one file share: new names, the helpers to append, and the report. */
export class Unit {
  /** Declarations for the end of the file. All are hoisted, so they work before the module has run. */
  readonly helpers: Part[] = []
  /** Imports and constants for the top of the file. */
  readonly imports: string[] = []
  readonly #shared = new Map<string, string>()
  readonly #sites = new Map<Node, Pick<Site, 'name' | 'compiled' | 'detail'>>()
  readonly #taken: Set<string>[]
  readonly #made = new Set<string>()
  #serial = 0
  #room = MAX_GROWTH
  /** The entry of the library that new imports come from. */
  entry = 'static-dispatch'

  constructor(
    readonly module: Module,
    readonly maxInstances: number,
  ) {
    this.#taken = [module.names]
  }

  /** Whether the file may still grow by this many characters of copied source. If so, they are counted. */
  spend(characters: number): boolean {
    if (characters > this.#room) return false
    this.#room -= characters
    return true
  }

  /** Makes ready for code of another file. Fails if that uses a name that was already made here. */
  admit({ names }: Module): boolean {
    if (this.#taken.includes(names)) return true
    if ([...this.#made].some((name) => names.has(name))) return false
    this.#taken.push(names)
    return true
  }

  /** An identifier that the file does not use. */
  name(hint: string): string {
    const name = `${hint}$${++this.#serial}`
    if (this.#taken.some((names) => names.has(name))) return this.name(hint)
    this.#made.add(name)
    return name
  }

  /** Makes something once per file and remembers its name. */
  once(key: string, make: () => string): string {
    if (!this.#shared.has(key)) this.#shared.set(key, make())
    return this.#shared.get(key)!
  }

  /** A name for an export of the library, which works anywhere in the file. */
  libraryExport(name: string, entry = this.entry): string {
    return this.once(`import ${name} ${entry}`, () => {
      const [local, from] = [this.name(name === '*' ? 'library' : name), JSON.stringify(entry)]
      if (this.module.isCommonJS)
        this.imports.push(`var ${local} = require(${from})${name === '*' ? '' : `.${name}`};`)
      else
        this.imports.push(
          `import ${name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`} from ${from};`,
        )
      return local
    })
  }

  /** Appends a function and returns its name. Globals that the file shadows are restored inside it. */
  declare(hint: string, parameters: string, body: Part): string {
    const name = this.name(hint)
    const shadowed = this.module.topLevelNames.filter((each) => GLOBALS_USED.has(each))
    const restore = shadowed.length > 0 ? `var {${shadowed}}=globalThis;` : ''
    this.helpers.push([`function ${name}(${parameters}){${restore}`, body, '}'])
    return name
  }

  /** An expression for a value that is made once, on first use. */
  lazy(hint: string, expression: string): string {
    const cache = this.name(hint)
    this.helpers.push(`var ${cache};`)
    return `${this.declare(hint, '', `return ${cache}||(${cache}=${expression})`)}()`
  }

  compiled(node: Node, name: string, detail: string): void {
    // A call inside a factory is met once per copy, and counts as left if it is left in any.
    if (!this.#sites.has(node)) this.#sites.set(node, { name, compiled: true, detail })
  }

  left(node: Node, name: string, detail: string): undefined {
    this.#sites.set(node, { name, compiled: false, detail })
  }

  /** Sites in code that was copied from another file are reported with that file. */
  sites(): Site[] {
    const programOf = (node: Node): Node => (node.parent ? programOf(node.parent) : node)
    const placeOf = placesIn(this.module)
    return [...this.#sites]
      .filter(([node]) => programOf(node) === this.module.program)
      .sort(([a], [b]) => a.range[0] - b.range[0])
      .map(([node, site]) => ({ ...placeOf(node.range[0]), ...site }))
  }
}

/** The globals that kernels and printed tables read. */
export const GLOBALS_USED = new Set(['Array', 'JSON', 'Map', 'Object', 'String', 'Symbol', 'TypeError'])
