import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { clearfall } from '../serve/built-cli';

const path = (file: string) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

describe('clearfall audit', () => {
  it('finds nothing in March 2020', async () => {
    const { status, stdout } = await clearfall([
      'audit',
      path('examples/march-2020/scenario.yaml'),
    ]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ok +Longs equal shorts/m);
    expect(stdout).toMatch(/\n0 findings in \d+ cycles\.\n$/);
  });

  it('prints JSON', async () => {
    const { stdout } = await clearfall([
      'audit',
      path('test/cases/base/cme-pays-before-the-fund.yaml'),
      '--json',
    ]);
    expect(JSON.parse(stdout)).toEqual({ cycles: 1, findings: [] });
  });

  it('treats a forbidden instruction as bad input', async () => {
    const file = 'test/cases/clauses/close-out/four-business-days-are-too-few-to-close-out.yaml';
    expect(await clearfall(['audit', path(file)])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('818.B'),
    });
  });
});
