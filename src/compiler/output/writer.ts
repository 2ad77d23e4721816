import { eachChild, suspends, type Node } from '../analysis/syntax'
import type { Constants } from '../evaluator/constants'
import type { CopyNotes } from '../evaluator/notes'
import type { Part, Slice } from './assemble'
import { thisParameter, withoutTypes } from './erase-types'
import { endStatement, expandShorthand, isListed, keepComparison } from './grammar'
import { arrowHead, Temporaries } from './temporaries'
import type { Unit } from './unit'

/** Gives what replaces a node, or `undefined` to keep it and look at its children. */
export type Rewrite = (node: Node, writer: Writer) => Part | undefined

export const sliceOf = ({ range: [start, end] }: Node): Slice => ({ start, end })

/** What holds for one stretch of output. The same source may be written under many of these. */
export interface Context {
  readonly rewrite: Rewrite
  readonly constants: Constants
  /** Text for single nodes that no rewrite takes: a renamed variable, a jump out of an unrolled loop. */
  readonly edits?: ReadonlyMap<Node, Part>
  /** How many times the templates and unrolled loops around this code repeat it. */
  readonly copies?: number
  /** How many times the unrolled loops around this code repeat it in one function. */
  readonly repeats?: number
  /** Present in a copy of a template. */
  readonly notes?: CopyNotes
  /** Whether the code comes from another file, which may be TypeScript when this one is not. */
  readonly erasesTypes?: boolean
}

/** Writes source out again with its rewrites. */
export class Writer {
  readonly constants: Constants
  readonly copies: number

  constructor(
    readonly unit: Unit,
    readonly context: Context,
    private readonly temporaries = new Temporaries(),
  ) {
    this.constants = context.constants
    this.copies = context.copies ?? 1
  }

  with(changes: Partial<Context>): Writer {
    return new Writer(this.unit, { ...this.context, ...changes }, this.temporaries)
  }

  editing(edits: Iterable<readonly [Node, Part]>): Writer {
    return this.with({ edits: new Map([...(this.context.edits ?? []), ...edits]) })
  }

  /** A new variable, declared before the enclosing statement. There is none where no statement could hold it. */
  temporary(hint: string): string | undefined {
    return this.temporaries.add(() => this.unit.name(hint))
  }

  /** A function body of these statements, which holds the temporaries made for them. */
  framedStatements(write: () => Part): Part {
    return ['{ ', this.temporaries.collect(write), ' }']
  }

  /** A function body that returns an expression. */
  framed(write: () => Part): Part {
    return this.framedStatements(() => ['return (', write(), ')'])
  }

  /** Whether the code means the same inside an arrow that is called at once. */
  mayWrap(node: Node): boolean {
    return !suspends(node)
  }

  /** An expression, in parentheses in case it had its own. */
  expression(node: Node): Part {
    return ['(', this.write(node), ')']
  }

  write(node: Node): Part {
    return this.#changed(node) ?? sliceOf(node)
  }

  /** The node as it is, with its children rewritten. */
  inside(node: Node, slice = sliceOf(node)): Part {
    return this.#children(node, slice) ?? slice
  }

  #changed(node: Node): Part | undefined {
    const { parent } = node
    // A parameter's default and a field's value run apart from the statement that they stand in.
    const standsApart =
      parent && ('params' in parent ? (parent as { body?: Node }).body !== node : parent.type === 'ClassBody')
    const isTopLevel = parent?.type === 'Program' || parent?.type === 'TSModuleBlock'
    // At the top level a temporary would keep its value alive, and an unused declaration in the bundle.
    if (standsApart || isTopLevel) return this.temporaries.forbid(() => this.#rewritten(node))
    if (!isListed(node)) return this.#rewritten(node)
    const [declaration, part] = this.temporaries.collect(() => this.#rewritten(node))
    return part && declaration ? [declaration, part] : part
  }

  #rewritten(node: Node): Part | undefined {
    const { rewrite, edits, erasesTypes } = this.context
    const part =
      rewrite(node, this) ??
      edits?.get(node) ??
      (erasesTypes ? withoutTypes(node, this) : undefined) ??
      this.#children(node, sliceOf(node))
    const safe = this.unit.module.isTypeScript
      ? keepComparison(node, part, this.constants.module.source)
      : part
    return safe === undefined ? undefined : endStatement(node, safe, this.constants.module.source)
  }

  #children(node: Node, slice: Slice): Part | undefined {
    if (node.type === 'Property' && node.shorthand) return expandShorthand(node, this.#changed(node.value))
    const edits: [Slice, Part][] = []
    const visit = (child: Node): void => {
      const receiver = this.context.erasesTypes && thisParameter(child)
      if (receiver) return void edits.push([receiver, ''])
      const edit =
        node.type === 'ArrowFunctionExpression' && node.expression && child === node.body
          ? this.#arrowBody(node)
          : ([sliceOf(child), this.#changed(child)] as const)
      if (edit[1] !== undefined) edits.push([edit[0], edit[1]])
    }
    eachChild(node, visit, this.context.erasesTypes ? (type) => edits.push([sliceOf(type), '']) : undefined)
    if (edits.length === 0) return undefined

    const parts: Part[] = []
    let { start } = slice
    for (const [edited, replacement] of edits.sort(([a], [b]) => a.start - b.start)) {
      if (edited.start > start) parts.push({ start, end: edited.start })
      parts.push(replacement)
      start = edited.end
    }
    return start < slice.end ? [parts, { start, end: slice.end }] : parts
  }

  /** An arrow's expression becomes a block if it needs temporaries. */
  #arrowBody(arrow: Extract<Node, { type: 'ArrowFunctionExpression' }>): readonly [Slice, Part | undefined] {
    const [declaration, body] = this.temporaries.collect(() => this.#changed(arrow.body))
    if (!declaration || body === undefined) return [sliceOf(arrow.body), body]
    const start = arrowHead(arrow, this.constants.module.source)
    return [{ start, end: arrow.range[1] }, [` { ${declaration}return (`, body, ') }']]
  }
}
