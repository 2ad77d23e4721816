/**
 * esbuild writes every top-level `const` as `var`, which V8 must load and test again at each use. With the
 * keyword given back, a chain of small functions folds to the work that it does.
 */
import { analyze } from '@typescript-eslint/scope-manager'
import MagicString from 'magic-string'
import { parseSync } from 'oxc-parser'

export function restoreConstants(code: string): string {
  const { program } = parseSync('bundle.js', code, { astType: 'ts', range: true })
  const scopes = analyze(program as never, { sourceType: 'module', lib: [] })
  const output = new MagicString(code)
  for (const node of program.body) {
    if (node.type !== 'VariableDeclaration' || node.kind !== 'var') continue
    const isAssigned = scopes
      .getDeclaredVariables(node as never)
      .some(({ references }) => references.some((reference) => reference.isWrite() && !reference.init))
    if (!isAssigned && node.declarations.every(({ init }) => init))
      output.update(node.start, node.start + node.kind.length, 'const')
  }
  return output.toString()
}
