import { parseSync } from 'oxc-parser'
import type { Language, Source } from '../host'
import { Module } from './module'
import type { NodeOf } from './syntax'

/** Why a file does not parse, and where. */
export interface Rejection {
  readonly message: string
  readonly offset: number
}

function languageOf({ file, language }: Source): Language {
  // Plenty of `.js` files hold JSX, and it never changes what plain JavaScript means.
  if (language) return language === 'js' ? 'jsx' : language
  return /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx'
}

export function parse(source: Source): Module | Rejection {
  const lang = languageOf(source)
  const as = (sourceType: 'module' | 'commonjs') =>
    parseSync(source.file, source.code, {
      lang,
      astType: 'ts',
      sourceType,
      range: true,
      preserveParens: false,
    })
  const asModule = as('module')
  const [error] = asModule.errors
  const parsed = error ? as('commonjs') : asModule
  if (error && parsed.errors.length > 0)
    return { message: error.message, offset: error.labels[0]?.start ?? 0 }
  return new Module(source.code, source.file, parsed.program as unknown as NodeOf<'Program'>, lang !== 'jsx')
}
