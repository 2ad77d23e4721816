import { analyze, type Reference, type ScopeManager, type Variable } from '@typescript-eslint/scope-manager'
import { visitorKeys } from 'oxc-parser'
import { offeredBy, type Links } from './imports'
import { mergedNames } from './namespaces'
import { eachChild, type Node, type NodeOf } from './syntax'

/** One parsed file, with its scopes. */
export class Module {
  /** Every identifier in the file, so that new names can avoid them. */
  readonly names = new Set<string>()
  readonly scopes: ScopeManager
  readonly topLevelNames: string[]
  readonly isCommonJS: boolean
  readonly isStrict: boolean
  readonly withStatements: Node[] = []
  /** Absent if the host cannot read other files. */
  links: Links | undefined
  /** Whether a name has been found to reach the library through another file. */
  usesReexport = false
  readonly #references = new Map<unknown, Reference>()
  readonly #uses = new Map<Variable, Node[]>()

  constructor(
    readonly source: string,
    readonly file: string,
    readonly program: NodeOf<'Program'>,
    readonly isTypeScript: boolean,
  ) {
    const namespaces: NodeOf<'TSModuleDeclaration'>[] = []
    const link = (node: Node): void => {
      if (node.type === 'Identifier') this.names.add(node.name)
      else if (node.type === 'TSModuleDeclaration') namespaces.push(node)
      else if (node.type === 'WithStatement') this.withStatements.push(node)
      eachChild(node, (child) => {
        child.parent = node as never
        link(child)
        // A decorator may stand before the `export` that holds its class.
        if (child.range[0] < node.range[0]) node.range[0] = child.range[0]
      })
    }
    link(program)
    this.scopes = analyze(program as never, {
      sourceType: 'module',
      lib: [],
      jsxPragma: null,
      childVisitorKeys: visitorKeys,
    })
    this.topLevelNames = [...(this.scopes.acquire(program as never, true)?.set.keys() ?? [])]
    const isMerged = namespaces.length > 1 ? mergedNames(this, namespaces) : undefined
    for (const scope of this.scopes.scopes) {
      for (const reference of scope.references) {
        if (!isMerged?.(reference)) this.#references.set(reference.identifier, reference)
      }
    }
    this.isCommonJS =
      !program.body.some(({ type }) => /^(Import|Export)/.test(type)) && !/\.m[jt]s$/.test(file)
    this.isStrict =
      !this.isCommonJS || program.body.some((node) => 'directive' in node && node.directive === 'use strict')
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

  /** The node that declares a variable's value, if only one does. A type or an overload of the same name is none. */
  declarationOf(variable: Variable | undefined): Node | undefined {
    const values = variable?.defs?.filter(
      ({ type, node }) => type !== 'Type' && node.type !== 'TSDeclareFunction',
    )
    return values?.length === 1 ? (values[0].node as unknown as Node) : undefined
  }

  isTopLevel(variable: Variable): boolean {
    return variable.scope.type === 'module'
  }

  /** The name of the global that `node` reads, if it reads one. */
  globalAt(node: Node): string | undefined {
    return node.type === 'Identifier' && this.referenceAt(node) && !this.variableAt(node)
      ? node.name
      : undefined
  }

  /** The identifiers that use a variable at run time, apart from its declaration. Types have no `parent`. */
  usesOf(variable: Variable): Node[] {
    if (!this.#uses.has(variable)) {
      const all = variable.references.map((reference) => reference.identifier as unknown as Node)
      this.#uses.set(
        variable,
        all.filter(
          (use) => use.parent && this.referenceAt(use) && !variable.identifiers.includes(use as never),
        ),
      )
    }
    return this.#uses.get(variable)!
  }

  /** Whether the variable is declared once and never assigned again. */
  isFixed(variable: Variable): boolean {
    return (
      !!this.declarationOf(variable) && !this.usesOf(variable).some((use) => this.referenceAt(use)?.isWrite())
    )
  }

  /** The export of the library that an expression stands for: `template`, say, or `*` for the namespace. */
  libraryName(expression: Node): string | undefined {
    const target = offeredBy(this, expression)
    return target && 'library' in target ? target.library : undefined
  }
}
