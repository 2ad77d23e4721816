import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../support/project.js'

const FILE = join(ROOT, 'editor.ts')
const OPTIONS = { strict: true, types: [], target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext }

const HEADER = `import * as library from 'static-dispatch'
import { _, arrayOf, match, is, when, comparator, dispatch, extent, extremum, forward, heap, maxBy, not, oneOf, pointer, select, shape, template, top } from 'static-dispatch'
import type { Arity, Direction } from 'static-dispatch'
interface Player { name: string; score: number; id: string | number }
type Int = { kind: 'int'; value: bigint }
type Float = { kind: 'float'; value: number }
type Num = Int | Float
declare const players: Player[], arity: Arity, direction: Direction, int: Int, num: Num
const filter = template({ clamp: [false, true], mode: ['add', 'set'] }, ({ clamp, mode }) => () => [clamp, mode])
`

let text = ''
let version = 0

export const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => String(name === FILE ? version : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
})

/** Types `source` into the editor, and returns where its `‸` was. */
function type(source) {
  text = HEADER + source.replace('‸', '')
  version++
  return HEADER.length + source.indexOf('‸')
}

export const completions = (source) =>
  service.getCompletionsAtPosition(FILE, type(source), {})?.entries.map(({ name }) => name) ?? []

export const hover = (source) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, type(source)).displayParts)

export function errors(source) {
  type(source)
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

/** Each export of the library, with the text and tags of its documentation. */
export function documentedExports() {
  type('')
  const program = service.getProgram()
  const checker = program.getTypeChecker()
  const library = checker.getSymbolAtLocation(program.getSourceFile(FILE).statements[0].moduleSpecifier)
  return checker.getExportsOfModule(library).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const tags = symbol.getJsDocTags().map(({ name }) => name)
    return {
      name: exported.name,
      text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags,
    }
  })
}
