import type { NodeOf } from '../analysis/syntax'

/** The variables that rewrites ask for, gathered for the statement or function body that is being written. */
export class Temporaries {
  #names: string[] | undefined

  add(makeName: () => string): string | undefined {
    if (!this.#names) return undefined
    this.#names.push(makeName())
    return this.#names.at(-1)
  }

  /** What `write` gives, after the declaration of the variables that it asked for. */
  collect<Result>(write: () => Result): [declaration: string, result: Result] {
    const names: string[] = []
    const result = this.#within(names, write)
    return [names.length > 0 ? `let ${names.join(', ')}; ` : '', result]
  }

  forbid<Result>(write: () => Result): Result {
    return this.#within(undefined, write)
  }

  #within<Result>(names: string[] | undefined, write: () => Result): Result {
    const outer = this.#names
    this.#names = names
    try {
      return write()
    } finally {
      this.#names = outer
    }
  }
}

/** The position after an arrow's `=>`, which is before any parentheses around its body. */
export function arrowHead(arrow: NodeOf<'ArrowFunctionExpression'>, source: string): number {
  const from = (arrow.returnType ?? arrow.params.at(-1) ?? arrow.typeParameters)?.range[1] ?? arrow.range[0]
  const between = source.slice(from, arrow.body.range[0])
  const token = [...between.matchAll(/\/\*[^]*?\*\/|\/\/.*|=>/g)].find(([text]) => text === '=>')!
  return from + token.index + '=>'.length
}
