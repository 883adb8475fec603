import js from '@eslint/js';
import ngrx from '@ngrx/eslint-plugin/v9';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { frameworkApi } from './scripts/lint-framework-api.mjs';

/** The folders of `src/lib`, lowest first. Each may import from its own layer and those below. */
const LAYERS = [
  ['errors', 'async', 'dom'],
  ['address'],
  ['actions'],
  ['reducers'],
  ['selectors'],
  ['store'],
  ['decorators', 'history'],
  ['mounts'],
  ['loading'],
  ['views'],
  ['navigation'],
  ['writing'],
  ['effects'],
  ['traverser', 'signals', 'traverser-selectors'],
  ['directives'],
  ['features', 'provide-traverser', 'modules'],
];

const TESTS = ['**/*.spec.ts', '**/*.{e2e,flow,proxy}.ts', '**/src/specs/**'];

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const peersOnly = {
  regex:
    '^(?!\\.|rxjs$|@angular/(core|common|platform-browser)(/|$)|@ngrx/(store|effects|entity)$)',
  message: 'The primary entry point depends on its peers alone.',
};

const importDirection = LAYERS.map((layer, index) => {
  const above = [...LAYERS.slice(index + 1).flat(), 'public-api'];
  return {
    files: layer.flatMap((name) => [`src/lib/${name}/**/*.ts`, `src/lib/${name}.ts`]),
    ignores: TESTS,
    rules: forbid(peersOnly, {
      regex: `^(\\.\\./)+(${above.join('|')})(/|$)|^\\./(${above.join('|')})/`,
      message: 'Imports run one way: see docs/architecture.md.',
    }),
  };
});

export default defineConfig(
  globalIgnores(['api', 'dist', 'out', '.angular', 'test-results', 'playwright-report']),
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.strict,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
      ngrx.configs.store,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // The public API fixes these: actions are classes, and selectors are named `getX`.
      '@ngrx/prefer-action-creator': 'off',
      '@ngrx/prefer-action-creator-in-dispatch': 'off',
      '@ngrx/prefix-selectors-with-select': 'off',
    },
  },
  {
    files: ['src/lib/effects/**/*.ts', 'src/lib/features/**/*.ts'],
    ignores: TESTS,
    extends: [ngrx.configs.effects],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@ngrx/prefer-action-creator-in-of-type': 'off' },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  importDirection,
  {
    files: ['src/**/*.ts', '*/src/**/*.ts', 'devtools/panel/src/**/*.ts'],
    ignores: [...TESTS, '{bench,demo,e2e,schematics}/**'],
    plugins: { 'import-x': importX, local: { rules: { 'framework-api': frameworkApi } } },
    languageOptions: { parserOptions: { projectService: true } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      // `import type` leaves nothing in the bundle, and does not count.
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'local/framework-api': 'error',
    },
  },
  {
    files: [
      '{backends,bench,content,demo,devtools,extend,hypermedia,offline,router,server,testing}/**/*.ts',
    ],
    ignores: TESTS,
    rules: forbid({
      regex: '/src/(lib/|public-api)',
      message: 'Import an entry point by its package name.',
    }),
  },
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    // Written the older way on purpose: the migration is tested on it.
    files: ['e2e/older-*/**/*.{ts,html}'],
    rules: {
      '@angular-eslint/prefer-inject': 'off',
      '@angular-eslint/prefer-standalone': 'off',
      '@angular-eslint/template/prefer-control-flow': 'off',
      '@ngrx/no-store-subscription': 'off',
      '@ngrx/no-typed-global-store': 'off',
    },
  },
);
