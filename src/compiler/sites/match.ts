/** Replaces a `match` of static patterns with conditions, in place. */
import type { Callable } from '../../common/check'
import { ROLES } from '../../dispatch/matcher'
import type { Row } from '../../dispatch/table/plan'
import { hasPredicate } from '../../dispatch/table/read-row'
import { functionAt } from '../analysis/bindings'
import { bare, findAll, type Call, type Node } from '../analysis/syntax'
import { isInert } from '../evaluator/effects'
import { paste } from '../evaluator/inline'
import { literal } from '../evaluator/operators'
import { joined, type Part } from '../output/assemble'
import type { Writer } from '../output/writer'
import { Conditions, type Operands } from './match-conditions'
import { probesOf } from './match-probes'
import { printTree } from './match-tree'
import type { Chain } from './table-chain'
import { checked, noMatchName } from './table-operands'
import { TableReader, type Operand } from './table-reader'

/** Conditions nest, and parsers recurse on them. */
const MAX_ROWS = 500

/** In characters: the longest fallback that is written once for each way to miss. */
const MAX_REPEATED = 80

const asks = ({ tests, guard }: Row): boolean => !!guard || tests.some(hasPredicate)

const isMethod = ({ parent }: Node): boolean => parent?.type === 'Property' && parent.method

/** One `match`, whose values are in variables. */
class MatchPrinter implements Operands {
  /** The operands that must be evaluated whichever row wins. The others are sure functions, and wait for their call. */
  readonly #stored = new Map<Operand, string>()

  constructor(
    private readonly table: TableReader,
    readonly values: readonly string[],
    private readonly writer: Writer,
  ) {
    const { module } = writer.constants
    for (const { operand, node } of table.standIns.values()) {
      const canWait = operand.role !== ROLES.instanceOf && functionAt(module, node) && !isMethod(node)
      if (!canWait && !this.#stored.has(operand)) this.#stored.set(operand, writer.temporary('operand')!)
    }
  }

  nameOf(standIn: Callable): string {
    const { operand, tag } = this.table.standIns.get(standIn)!
    return this.#stored.get(operand) + (tag === undefined ? '' : `[${literal(tag)}]`)
  }

  call(fn: Callable, args = this.values): Part {
    const { operand, node } = this.table.standIns.get(fn)!
    if (this.#stored.has(operand)) return `${this.nameOf(fn)}(${args})`
    const arrow = bare(node)
    const given = args.map((text) => (/^[\w$]+$/.test(text) ? { name: text, lasts: false } : { code: text }))
    const pasted = arrow.type === 'ArrowFunctionExpression' && paste(arrow, given, this.writer)
    return pasted || [this.writer.expression(node), `(${args})`]
  }

  /** Whether a call of the function may be written many times. A tagged template would get new strings in each. */
  #mayRepeat(fn: Callable): boolean {
    const { operand, node } = this.table.standIns.get(fn)!
    if (this.#stored.has(operand)) return true
    const isShort = node.range[1] - node.range[0] <= MAX_REPEATED
    return isShort && findAll(node, ({ type }) => type === 'TaggedTemplateExpression').length === 0
  }

  /** The steps of a comma expression, the last of which is the result. */
  steps(): Part[] {
    const { table, writer } = this
    const operands = [...this.#stored.keys()]
    // If it could be told whether an operand is evaluated before the rows above it are tested, it must not be.
    const isInterleaved = operands.some(
      ({ node, row }) => row > 0 && (!isInert(writer.constants, node) || table.rows.slice(0, row).some(asks)),
    )
    const winner = isInterleaved && writer.temporary('winner')!
    const conditions = new Conditions(this, writer)
    const steps: Part[] = winner ? [`${winner} = 0`] : []
    const evaluate = (row: number): void => {
      for (const operand of operands.filter((each) => each.row === row))
        steps.push([`${this.#stored.get(operand)} = `, checked(operand, writer)])
    }
    const { rows, fallback } = table
    const probes = rows.map(({ tests }) => probesOf(tests))
    const miss = (): Part => (fallback ? this.call(fallback) : `${noMatchName(writer.unit)}(${this.values})`)
    if (!winner && !rows.some(asks) && (!fallback || this.#mayRepeat(fallback))) {
      const branches = rows.map(({ handler }, i) => {
        evaluate(i)
        return { probes: probes[i], result: this.call(handler) }
      })
      evaluate(rows.length)
      return [...steps, printTree(branches, miss(), conditions)]
    }

    const branches = rows.map((row, i): Part => {
      evaluate(i)
      const forgets = winner || asks(row)
      const tests = conditions.print(probes[i], forgets ? [] : probes.slice(i + 1))
      const condition = [tests, row.guard ? [' && ', this.call(row.guard)] : '']
      if (forgets) conditions.forget()
      if (winner) steps.push([`${winner} = ${winner} || (`, condition, ` ? ${i + 1} : 0)`])
      return [winner ? `${winner} === ${i + 1}` : condition, ' ? ', this.call(row.handler), ' : ']
    })
    evaluate(rows.length)
    return [...steps, [branches, miss()]]
  }
}

export function rewriteMatch(chain: Chain, last: Call, writer: Writer): Part {
  const { unit } = writer
  const { root } = chain
  const leave = (reason: string): Part => {
    const code = writer.inside(last)
    unit.left(root, 'match', reason)
    return code
  }
  const table = new TableReader(writer.constants)
  const reason = table.read(chain)
  if (reason) return leave(reason)
  if (table.rows.length > MAX_ROWS) return leave(`it has more than ${MAX_ROWS} rows`)

  const first = writer.temporary('value')
  if (!first && !table.operands.every(({ node }) => writer.mayWrap(node)))
    return leave('a handler or a predicate is awaited outside any function')
  unit.compiled(root, 'match', `conditions for ${table.rows.length} rows`)
  const names = root.arguments.map((_, i) =>
    !first ? unit.name('value') : i ? writer.temporary('value')! : first,
  )
  // The comma keeps a function from taking the variable's name.
  const values = root.arguments.map((node): Part => ['(0, ', writer.write(node), ')'])
  const steps = (): Part => joined(new MatchPrinter(table, names, writer).steps(), ', ')
  if (first) return ['(', values.map((value, i) => [`${names[i]} = `, value, ', ']), steps(), ')']
  // Where no statement can declare variables, an arrow does.
  return [`((${names}) => `, writer.framed(steps), ')(', joined(values, ', '), ')']
}
