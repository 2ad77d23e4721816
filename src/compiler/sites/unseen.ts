/** Reports the uses of the library that no kind of site can follow. */
import { importedBy, isEntry, stringIn } from '../analysis/imports'
import { callOf, ownerOf, wrapped, type Node } from '../analysis/syntax'
import type { Writer } from '../output/writer'

/** The library's functions whose calls the compiler looks at. */
export const SITE_NAMES: ReadonlySet<string | undefined> = new Set(
  'template shape lift forward pointerTo extremum extremumIndex minBy maxBy extent top comparator heap sorted fuse dispatch match'.split(
    ' ',
  ),
)

/** Whether the compiler sees what becomes of this value, or it is only handed to other files or to a framework. */
function isFollowed(use: Node, { constants: { module } }: Writer): boolean {
  const node = wrapped(use)
  const { parent } = node
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node && module.libraryName(node) === '*' && !!importedBy(module, parent)
    case 'VariableDeclarator':
      return module
        .declaredBy(parent)
        .every((variable) => module.usesOf(variable).every((each) => importedBy(module, each)))
    case 'CallExpression':
      return !!callOf(node) || !!importedBy(module, parent)
    // Vue, and CommonJS that was compiled from an ES module, put each import behind a getter.
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return (
        (ownerOf(node) as { params?: Node[] } | undefined)?.params?.length === 0 &&
        ownerOf(node)?.parent?.type === 'Property'
      )
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'ExpressionStatement':
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
      return true
    default:
      return false
  }
}

export function noteUnseen(node: Node, writer: Writer): void {
  const {
    unit,
    constants: { module },
  } = writer
  if (node.type === 'ImportExpression' && isEntry(stringIn(node.source))) {
    return unit.left(node, 'import', 'the library is loaded with import(), not an import declaration')
  }
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression' && node.type !== 'CallExpression') return
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require') {
    if (isEntry(stringIn(node.arguments[0])) && !importedBy(module, node))
      return unit.left(node, 'require', 'the library is loaded with a require that the file made itself')
  }
  const name = module.referenceAt(node)?.isWrite() ? undefined : module.libraryName(node)
  if ((name === '*' || SITE_NAMES.has(name)) && !isFollowed(node, writer)) {
    unit.left(node, name === '*' ? 'import' : name!, 'it is used as a value, so its calls cannot be seen')
  }
}
