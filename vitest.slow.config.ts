import { defineConfig } from 'vitest/config';
import { alias } from './vitest.config.ts';

/** The suites that need a broker, a browser or minutes. They run on a full build, by default in turn. */
export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{apps,libs,test,tools}/**/*.slow.spec.ts'],
    fileParallelism: false,
    isolate: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
