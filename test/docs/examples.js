/** Finds every example in the README, the docs and the TSDoc, and turns it into a module that checks itself. */
import ts from 'typescript'
import { BLOCKS, filesIn, read } from './pages.js'

const parse = (code) => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)

const EXPORTS = parse(read('dist/index.d.ts'))
  .statements.filter(ts.isExportDeclaration)
  .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text))

/** A TSDoc example leaves its imports out, so it gets every export that it does not declare itself. */
function withImports(code) {
  const declared = parse(code)
    .statements.flatMap((node) => node.declarationList?.declarations ?? [node])
    .map(({ name }) => name?.text)
  return `import { ${EXPORTS.filter((name) => !declared.includes(name)).join(', ')} } from 'static-dispatch'\n${code}`
}

const TSDOC = filesIn('src', '.ts').flatMap((file) =>
  [...read(file).matchAll(/^ \* @example\n(.*?)^ \*\/$/gms)].map(([, text]) => ({
    file,
    code: withImports(text.replace(/^ \* ?/gm, '')),
  })),
)

/** Turns each `expression // => value` into an assertion. */
function withAssertions(code) {
  const edits = []
  const visit = (node) => {
    const expected = ts.isExpressionStatement(node) && /^ \/\/ => (.*)/.exec(code.slice(node.end))
    if (expected)
      edits.unshift([
        node.getStart(),
        node.end + expected[0].length,
        `expectEqual(${node.getText()}, ${expected[1]})`,
      ])
    else ts.forEachChild(node, visit)
  }
  visit(parse(code))
  const checked = edits.reduce(
    (text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end),
    code,
  )
  if (checked.includes('// =>'))
    throw new Error(`A "// =>" does not follow an expression statement in:\n${code}`)
  return `import { deepStrictEqual } from 'node:assert'\nconst expectEqual = (a: unknown, b: unknown) => deepStrictEqual(a, b)\n${checked}`
}

export const EXAMPLES = [...BLOCKS.filter(({ language }) => language === 'ts'), ...TSDOC].map(
  ({ file, code }, i) => ({
    name: `${file.replace(/\W/g, '-')}-${i}`,
    code: withAssertions(code),
  }),
)
