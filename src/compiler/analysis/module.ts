import type { Reference, ScopeManager, Variable } from '@typescript-eslint/scope-manager'
import { peer } from '../peers'
import { bare, eachChild, nameOf, type Node, type NodeOf } from './syntax'

const ENTRIES: unknown[] = ['static-dispatch', 'static-dispatch/portable', 'static-dispatch/codegen']

export const isEntry = (specifier: Node | undefined): boolean =>
  specifier?.type === 'Literal' && ENTRIES.includes(specifier.value)

/** One parsed file, with its scopes and what it imports from the library. */
export class Module {
  /** Every identifier in the file, so that new names can avoid them. */
  readonly names = new Set<string>()
  readonly #references = new Map<unknown, Reference>()
  readonly scopes: ScopeManager
  readonly topLevelNames: string[]
  readonly isTypeScript: boolean
  /** The first import of the library that exists at run time. */
  readonly libraryImport: NodeOf<'ImportDeclaration'> | undefined

  constructor(
    readonly source: string,
    readonly file: string,
    readonly program: NodeOf<'Program'>,
  ) {
    this.isTypeScript = /\.[cm]?tsx?$/.test(file)
    const link = (node: Node): void => {
      if (node.type === 'Identifier') this.names.add(node.name)
      eachChild(node, (child) => {
        child.parent = node as never
        link(child)
        // A decorator may stand before the `export` that holds its class.
        if (child.range[0] < node.range[0]) node.range[0] = child.range[0]
      })
    }
    link(program)
    this.scopes = peer('@typescript-eslint/scope-manager').analyze(program as never, {
      sourceType: 'module',
      lib: [],
      jsxPragma: null,
      childVisitorKeys: peer('oxc-parser').visitorKeys,
    })
    this.topLevelNames = [...(this.scopes.acquire(program as never, true)?.set.keys() ?? [])]
    this.libraryImport = program.body
      .filter((node) => node.type === 'ImportDeclaration')
      .find((node) => isEntry(node.source) && node.importKind !== 'type')
    for (const scope of this.scopes.scopes) {
      for (const reference of scope.references) this.#references.set(reference.identifier, reference)
    }
  }

  referenceAt(node: Node): Reference | undefined {
    return this.#references.get(node)
  }

  variableAt(node: Node): Variable | undefined {
    return this.referenceAt(node)?.resolved ?? undefined
  }

  declaredBy(node: Node): Variable[] {
    return this.scopes.getDeclaredVariables(node as never)
  }

  /** The name of the global that `node` reads, if it reads one. */
  globalAt(node: Node): string | undefined {
    return node.type === 'Identifier' && this.referenceAt(node) && !this.variableAt(node)
      ? node.name
      : undefined
  }

  /** The identifiers that use a variable at run time, apart from its declaration. Types have no `parent`. */
  usesOf(variable: Variable): Node[] {
    return variable.references
      .map((reference) => reference.identifier as unknown as Node)
      .filter((identifier) => identifier.parent && !variable.identifiers.includes(identifier as never))
  }

  /** Whether the variable is declared once and never assigned again. */
  isFixed(variable: Variable): boolean {
    return (
      variable.defs.length === 1 && !this.usesOf(variable).some((use) => this.referenceAt(use)?.isWrite())
    )
  }

  /** The export of the library that an expression stands for: `template`, say, or `*` for the namespace. */
  libraryName(expression: Node): string | undefined {
    const node = bare(expression)
    if (node.type === 'MemberExpression') {
      const isNamespace = bare(node.object).type === 'Identifier' && this.libraryName(node.object) === '*'
      return isNamespace && !node.optional ? nameOf(node.property, node.computed) : undefined
    }
    const specifier = this.variableAt(node)?.defs[0]?.node as Node | undefined
    const declaration = specifier?.parent
    if (declaration?.type !== 'ImportDeclaration' || !isEntry(declaration.source)) return undefined
    if (declaration.importKind === 'type') return undefined
    if (specifier?.type === 'ImportNamespaceSpecifier') return '*'
    return specifier?.type === 'ImportSpecifier' && specifier.importKind !== 'type'
      ? nameOf(specifier.imported, false)
      : undefined
  }
}

/** Parses a file. One that does not parse gives `undefined`, and is left for the bundler to report. */
export function analyse(source: string, file: string): Module | undefined {
  const extension = file.slice(file.lastIndexOf('.') + 1)
  const lang = extension.endsWith('ts') ? 'ts' : extension.endsWith('tsx') ? 'tsx' : 'jsx'
  const parsed = peer('oxc-parser').parseSync(file, source, {
    lang,
    astType: 'ts',
    sourceType: 'module',
    range: true,
    preserveParens: false,
  })
  return parsed.errors.length > 0
    ? undefined
    : new Module(source, file, parsed.program as unknown as NodeOf<'Program'>)
}
