import type { Constants } from '../evaluator/constants'
import { eachChild, type Node } from '../analysis/syntax'
import type { Part, Slice } from './assemble'
import type { Unit } from './unit'

/** Gives what replaces a node, or `undefined` to keep it and look at its children. */
export type Rewrite = (node: Node, writer: Writer) => Part | undefined

const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'TSModuleBlock'])

const SEMICOLON_ENDED = new Set([
  'ExpressionStatement',
  'ReturnStatement',
  'ThrowStatement',
  'VariableDeclaration',
  'ExportDefaultDeclaration',
  'PropertyDefinition',
  'AccessorProperty',
])

const isLoopHead = (node: Node): boolean =>
  !!node.parent?.type.startsWith('For') && (node.parent as { body?: Node }).body !== node

export const sliceOf = ({ range: [start, end] }: Node): Slice => ({ start, end })

/** Writes source out again with its rewrites, under one set of template choices. */
export class Writer {
  constructor(
    readonly unit: Unit,
    private readonly rewrite: Rewrite,
    readonly constants: Constants,
    /** How many copies the templates around this code make of it. */
    readonly copies = 1,
  ) {}

  /** The writer for one copy of a factory that has `count` of them. */
  inCopy(constants: Constants, count: number): Writer {
    return new Writer(this.unit, this.rewrite, constants, this.copies * count)
  }

  /** An expression, in parentheses in case it had its own. */
  expression(node: Node): Part {
    return ['(', this.write(node), ')']
  }

  write(node: Node): Part {
    return this.rewrite(node, this) ?? this.inside(node)
  }

  /** The node as it is, with its children rewritten. */
  inside(root: Node, { start, end } = sliceOf(root)): Part {
    const edits: [Slice, Part][] = []
    const starts = new Set<number>()
    const ends = new Set<number>()
    const note = (node: Node): void => {
      if (node.type === 'ExpressionStatement' && STATEMENT_LISTS.has(node.parent.type))
        starts.add(node.range[0])
      if (SEMICOLON_ENDED.has(node.type) && !isLoopHead(node)) ends.add(node.range[1])
      eachChild(node, visit)
    }
    const visit = (node: Node): void => {
      const replacement = this.rewrite(node, this)
      if (replacement === undefined) return note(node)
      // Where the source leaned on automatic semicolons, a replacement must not join the line beside it.
      const slice = sliceOf(node)
      edits.push([slice, [starts.has(slice.start) ? ';' : '', replacement, ends.has(slice.end) ? ';' : '']])
    }
    note(root)

    const parts: Part[] = []
    for (const [slice, replacement] of edits.sort(([a], [b]) => a.start - b.start)) {
      parts.push({ start, end: slice.start }, replacement)
      start = slice.end
    }
    return [parts, { start, end }]
  }
}
