/** Follows imports through the files of a project. */
import * as library from '../../index'
import { inLibrary, isEntry, type Imported, type Links, type Target } from '../analysis/imports'
import type { Module } from '../analysis/module'
import type { Source } from '../host'
import { exportsOf } from './exports'
import { specifiersIn, type Files } from './files'

export const mentionsLibrary = (code: string): boolean => /['"`]static-dispatch/.test(code)

/** A file can only offer a template or the library if it makes a template, or passes on something that it imports. */
const MAY_PASS_ON =
  /\btemplate\b|\bexport\s*[*{]|\bexport\s+(default|const\s+[\w$]+\s*=)\s*[\w$.]+\s*(;|$)|\bexports\b/m

const LIBRARY_NAMES = new Set(Object.keys(library))

export class Project implements Links {
  /** `mayOffer` and `find` are asked at each use of an import. */
  readonly #answers = new Map<Module, Map<string, boolean>>()
  readonly #targets = new Map<Imported, Target | undefined>()

  constructor(private readonly files: Files) {}

  /** Whether a file that has not been parsed could have anything to compile. */
  concerns({ code, file }: Source): boolean {
    const imports = specifiersIn(code).flatMap((specifier) =>
      isEntry(specifier) ? [] : (this.files.resolve(specifier, file) ?? []),
    )
    // Not `some`, so that all the questions go to the host at once.
    return imports.filter((each) => this.#offers(each)).length > 0
  }

  mayOffer(from: Module, specifier: string): boolean {
    const answers = this.#answers.get(from) ?? this.#answers.set(from, new Map()).get(from)!
    if (!answers.has(specifier)) {
      const file = this.files.resolve(specifier, from.file)
      answers.set(specifier, file !== undefined && this.#offers(file))
    }
    return answers.get(specifier)!
  }

  isInCycle({ file }: Module): boolean {
    const { files } = this
    return files.remember(
      `cycle\0${file}`,
      () => !files.source(file) || this.#reachable(files.importsOf(file), () => true).has(file),
    )
  }

  isPrecompiled({ file }: Module): boolean {
    return !!this.files.source(file)?.precompiled
  }

  find(from: Module, imported: Imported): Target | undefined {
    if (!this.#targets.has(imported)) this.#targets.set(imported, this.#follow(from, imported, new Set()))
    return this.#targets.get(imported)
  }

  #follow(from: Module, imported: Imported, seen: Set<string>): Target | undefined {
    if (isEntry(imported.specifier)) return inLibrary(imported)
    const [name, ...path] = imported.path
    const file = name === undefined ? undefined : this.files.resolve(imported.specifier, from.file)
    const key = `${file}\0${name}`
    if (file === undefined || seen.has(key)) return undefined
    seen.add(key)
    const code = this.files.source(file)?.code ?? ''
    const module = code.includes(name) || /\bexport\s*\*/.test(code) ? this.files.module(file) : undefined
    if (!module) return undefined
    module.links = this

    const { named, stars } = exportsOf(module)
    if (named.has(name) || name === 'default') {
      const value = named.get(name)
      if (!value || 'type' in value) return value && { module, node: value, path }
      return this.#follow(module, { specifier: value.specifier, path: [...value.path, ...path] }, seen)
    }
    for (const specifier of stars) {
      if (isEntry(specifier) && !LIBRARY_NAMES.has(name)) continue
      const found = this.#follow(module, { specifier, path: imported.path }, seen)
      if (found) return found
    }
    return undefined
  }

  #offers(file: string): boolean {
    const { files } = this
    const look = (each: string): { passesOn: boolean; mentions: boolean } =>
      files.remember(`look\0${each}`, () => {
        const code = files.source(each)?.code ?? ''
        return { passesOn: MAY_PASS_ON.test(code), mentions: mentionsLibrary(code) }
      })
    const isSource = (each: string): boolean => look(each).passesOn && look(each).mentions
    return files.remember(`offers\0${file}`, () =>
      [...this.#reachable([file], (each) => look(each).passesOn && !isSource(each))].some(isSource),
    )
  }

  /** These files, and all that they import by way of files that `isOpen` accepts. */
  #reachable(first: string[], isOpen: (file: string) => boolean): Set<string> {
    const found = new Set(first)
    for (const file of found) if (isOpen(file)) for (const next of this.files.importsOf(file)) found.add(next)
    return found
  }
}
