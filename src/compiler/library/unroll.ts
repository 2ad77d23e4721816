import MagicString from 'magic-string'
import { parseSync, Visitor, type Span } from 'oxc-parser'

const COPIES = 4

/**
 * Writes the body of each `for (;; update)` loop out several times. V8 checks the stack, and so the array, once
 * per pass, which costs as much as the work on an item.
 */
export function unroll(code: string): string {
  const output = new MagicString(code)
  const textOf = ({ start, end }: Span): string => code.slice(start, end)
  new Visitor({
    ForStatement({ init, test, update, body }) {
      if (init || test || !update) return
      output.update(
        body.start,
        body.end,
        `{${Array(COPIES)
          .fill(textOf(body))
          .join(`${textOf(update)};`)}}`,
      )
    },
  }).visit(parseSync('kernel.js', code).program)
  return output.toString()
}
