import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export const alias = [
  {
    find: /^@clearfall\/([\w-]+)$/,
    replacement: `${fileURLToPath(new URL('libs', import.meta.url))}/$1/src/index.ts`,
  },
];

/** The quick suites, which need only Node. `*.slow.spec.ts` need a broker, a browser or minutes. */
export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{apps,libs,test,tools}/**/*.spec.{ts,tsx}'],
    exclude: ['**/*.slow.spec.ts', '**/node_modules/**'],
    // Loading the contracts and Nest afresh for each file would take longer than the tests do.
    isolate: false,
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
