import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { createProjectGraphAsync } from 'nx/src/devkit-exports.js';
import ts from 'typescript-eslint';

// Without a project graph the boundaries rule only warns that it was skipped.
await createProjectGraphAsync();

const depConstraints = [
  { sourceTag: 'layer:shared', onlyDependOnLibsWithTags: ['layer:shared'] },
  {
    sourceTag: 'layer:rules',
    onlyDependOnLibsWithTags: ['layer:shared'],
    allowedExternalImports: ['vitest', 'fast-check'],
  },
  // The auditor judges the rules, so it may know their messages and nothing of their arithmetic.
  { sourceTag: 'layer:auditor', onlyDependOnLibsWithTags: ['scope:contracts'] },
  { sourceTag: 'layer:edge', onlyDependOnLibsWithTags: ['layer:shared', 'layer:edge'] },
  {
    sourceTag: 'layer:assembly',
    onlyDependOnLibsWithTags: ['layer:shared', 'layer:rules', 'layer:edge', 'layer:assembly'],
  },
  { sourceTag: 'layer:app', onlyDependOnLibsWithTags: ['*'] },
  ...['coordinator', 'default-management', 'recovery', 'settlement', 'tear-up', 'waterfall'].map(
    (service) => ({
      sourceTag: `host:${service}`,
      onlyDependOnLibsWithTags: ['layer:shared', 'layer:edge', `service:${service}`],
    }),
  ),
];

const tests = ['**/*.spec.{ts,tsx}', '**/fixtures/**', 'test/**'];

export default ts.config(
  { ignores: ['dist', '.nx', '.cache', 'coverage', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          depConstraints,
          // `serve` hosts these apps inside the command line's, and the gateway the console.
          allow: ['/(feeds|gateway|sweep)/(build|src/embedding)$', '/console/bundle$'],
          checkDynamicDependenciesExceptions: ['@clearfall/.*'],
        },
      ],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "[source.value='zod'][importKind='value'] > [imported.name='z']",
          message: 'Write `import * as z`, so that a bundle keeps only the parts that it uses.',
        },
      ],
      // tsc reports undefined names, and knows the globals.
      'no-undef': 'off',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['libs/{coordinator,default-management,recovery,settlement,tear-up,waterfall}/**'],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'Date', 'process', 'setTimeout', 'fetch', 'crypto'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
