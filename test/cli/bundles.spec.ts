import { readFileSync } from 'node:fs';
import { listRejectedRecords } from '@clearfall/contracts';
import { expect, it } from 'vitest';

const holdsTheApi = (file: string) =>
  readFileSync(`dist/cli/${file}`, 'utf8').includes(listRejectedRecords.path);

// One `import()` of a module of ours brings in every schema, and building them slows each start.
it("keeps the API's schemas out of `run`", () => {
  expect([holdsTheApi('run.cjs'), holdsTheApi('serve.cjs')]).toEqual([false, true]);
});
