import type { Module } from './module'

/** Outside strict mode, a function that is declared in a block can also be read after it. */
function leaksFunction({ scopes }: Module): boolean {
  return scopes.scopes.some(
    ({ type, variables, variableScope }) =>
      (type === 'block' || type === 'switch') &&
      variables.some(
        ({ name, defs }) =>
          defs[0]?.type === 'FunctionName' &&
          (variableScope.set.has(name) ||
            variableScope.through.some(({ identifier }) => identifier.name === name)),
      ),
  )
}

/** Why nothing about the file's names can be relied on, if that is so. */
export function hazardIn(module: Module): string | undefined {
  if (module.scopes.globalScope?.through.some(({ identifier }) => identifier.name === 'eval'))
    return 'the file uses eval'
  if (module.withStatements.length > 0) return 'the file has a with statement'
  if (!module.isStrict && leaksFunction(module))
    return 'the file is not strict, and uses a function outside the block that declares it'
  return module.topLevelNames.includes('globalThis') ? 'the file declares its own globalThis' : undefined
}
