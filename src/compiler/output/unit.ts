import type { Module } from '../analysis/module'
import type { Node } from '../analysis/syntax'
import type { Site } from '../report'

export const PURE = '/* @__PURE__ */ '

/** What the rewrites of one file share: new names, the helpers to append, and the report. */
export class Unit {
  /** Declarations for the end of the file. All are hoisted, so they work before the module has run. */
  readonly helpers: string[] = []
  /** Imports to put beside the library's own. */
  readonly imports: string[] = []
  readonly #shared = new Map<string, string>()
  readonly #sites = new Map<Node, Pick<Site, 'name' | 'compiled' | 'detail'>>()
  #serial = 0

  constructor(
    readonly module: Module,
    readonly maxInstances: number,
  ) {}

  /** An identifier that the file does not use. */
  name(hint: string): string {
    const name = `${hint}$${++this.#serial}`
    return this.module.names.has(name) ? this.name(hint) : name
  }

  /** Makes something once per file and remembers its name. */
  once(key: string, make: () => string): string {
    if (!this.#shared.has(key)) this.#shared.set(key, make())
    return this.#shared.get(key)!
  }

  /** A name for an export of the library, which works anywhere in the file. */
  libraryExport(name: string): string {
    return this.once(`import ${name}`, () => {
      const local = this.name(name)
      this.imports.push(
        `import { ${name} as ${local} } from ${JSON.stringify(this.module.libraryImport?.source.value)};`,
      )
      return local
    })
  }

  /** Appends a function and returns its name. Globals that the file shadows are restored inside it. */
  declare(hint: string, parameters: string, body: string): string {
    const name = this.name(hint)
    const shadowed = this.module.topLevelNames.filter((each) => GLOBALS_USED.has(each))
    const restore = shadowed.length > 0 ? `var {${shadowed}}=globalThis;` : ''
    this.helpers.push(`function ${name}(${parameters}){${restore}${body}}`)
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

  sites(): Site[] {
    const { source, file } = this.module
    let line = 1
    let lineStart = 0
    let offset = 0
    return [...this.#sites]
      .sort(([a], [b]) => a.range[0] - b.range[0])
      .map(([node, site]) => {
        for (; offset < node.range[0]; offset++) {
          const ends = source[offset] === '\n' || (source[offset] === '\r' && source[offset + 1] !== '\n')
          if (ends) [line, lineStart] = [line + 1, offset + 1]
        }
        return { file, line, column: offset - lineStart + 1, ...site }
      })
  }
}

/** The globals that kernels and printed tables read. */
export const GLOBALS_USED = new Set([
  'Array',
  'JSON',
  'Map',
  'NaN',
  'Object',
  'String',
  'Symbol',
  'TypeError',
])
