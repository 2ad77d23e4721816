import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The floors of `src`, lowest first. A folder imports only from itself and from the floors below. */
const FLOORS = [['common'], ['engine'], ['shape', 'order', 'dispatch', 'template'], ['compiler'], ['hosts']]

const oneWayImports = FLOORS.flatMap((folders, floor) =>
  folders.map((folder) => {
    const barred = FLOORS.slice(floor)
      .flat()
      .filter((other) => other !== folder)
    const patterns = [
      {
        regex: `^(\\.\\./)+(${barred.join('|')})/`,
        message: 'Imports go one way: hosts, compiler, the four ideas, engine, common.',
      },
      ...(folder === 'common' ? [{ regex: '^#', message: 'common imports nothing else of ours.' }] : []),
      ...(floor < 3 ? [{ regex: '^node:', message: 'The run time also runs in browsers.' }] : []),
    ]
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
  }),
)

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-eval': 'error',
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', 'no-new-func': 'error' },
  },
  { files: ['src/engine/compile.ts'], rules: { 'no-new-func': 'off' } },
  oneWayImports,
  // Type tests feed the library `any` on purpose.
  { files: ['test-d/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
)
