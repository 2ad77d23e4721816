/** `node --import static-dispatch/register app.js`, or `bun --preload`: the plugin with no bundler. */
import modules from 'node:module'
import {
  type Build,
  buildFromEnvironment,
  compileFile,
  compileLoaded,
  isAtLeast,
  type Loaded,
  needPeer,
  registerWithBun,
} from './shared'

type Load = (url: string, context: object) => Loaded

interface Modules {
  registerHooks(hooks: { load: (url: string, context: object, next: Load) => Loaded }): void
  prototype: { _compile(code: string, file: string, ...rest: unknown[]): unknown }
}

/** Before these releases, a hook from `registerHooks` breaks the import of CommonJS beside one from `register`. */
const SOUND_SINCE = ['22.22.3', '24.11.1', '25.1.0']

function hasSoundHooks(version: string): boolean {
  const sameLine = SOUND_SINCE.find((each) => parseInt(each) === parseInt(version))
  return isAtLeast(version, sameLine ?? SOUND_SINCE.at(-1)!)
}

function registerWithNode(build: Build): void {
  const { registerHooks, prototype } = modules as unknown as Modules
  /** Files that the hook has had, and that `_compile` may get next. */
  const seen = new Set<string>()
  if (hasSoundHooks(process.versions.node)) {
    registerHooks({
      load: (url, context, next) => compileLoaded(build, url, next(url, context), (file) => seen.add(file)),
    })
  } else {
    modules.register('./hooks.js', import.meta.url)
  }

  // CommonJS passes no hook on older releases, nor when a tool such as tsx reads the file itself.
  const { _compile } = prototype
  prototype._compile = function (code, file, ...rest) {
    const compiled = seen.delete(file) ? undefined : compileFile(build, code, file)
    return _compile.call(this, compiled ?? code, file, ...rest)
  }

  // Compiling moves lines, so a stack trace needs the map.
  process.setSourceMapsEnabled(true)
}

needPeer('static-dispatch/register', 'oxc-parser')

const register = process.versions.bun ? registerWithBun : registerWithNode
register(buildFromEnvironment())
