import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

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
  { files: ['src/codegen/compile.ts'], rules: { 'no-new-func': 'off' } },
  {
    files: ['src/**'],
    ignores: ['src/plugin/**', 'src/build/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['**/plugin/**', 'node:*'] }] },
  },
  // Type tests feed the library `any` on purpose.
  { files: ['test-d/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
)
