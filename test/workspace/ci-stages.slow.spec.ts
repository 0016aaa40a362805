import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';

function ci(stages: string) {
  const script = `set -u; source .ci/stages.sh; ${stages}; finish`;
  const { status, stdout } = spawnSync('bash', ['-c', script], { encoding: 'utf8' });
  return { status, stdout, totals: stdout.trimEnd().split('\n').at(-1) };
}

function vitestStage(tests: string): string {
  const root = mkdtempSync(join(tmpdir(), 'clearfall-ci-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'a.spec.js'), tests);
  return `vitest_stage tests npx vitest run --globals --root ${root}`;
}

const cases = (line: string) => `stage cases count_closing_line echo '${line}'`;

describe('the stages of .ci/run', () => {
  it('add up the tests of every stage', () => {
    const two = vitestStage('it("a", () => {}); it("b", () => {});');
    expect(ci(`stage lint - true; ${two}; ${cases('3 passed, 0 failed')}`)).toMatchObject({
      status: 0,
      totals: '5 passed, 0 failed',
    });
  });

  it('fail with a stage that holds no tests, and still run the next', () => {
    expect(ci(`stage lint - false; ${cases('3 passed, 0 failed')}`)).toMatchObject({
      status: 1,
      totals: '3 passed, 1 failed',
    });
  });

  it('count failed and skipped tests as failures', () => {
    const tests =
      'it("a", () => {}); it("b", () => { throw 1; }); it("c", { skip: true }, () => {});';
    expect(ci(vitestStage(tests))).toMatchObject({ status: 1, totals: '1 passed, 2 failed' });
  });

  it.each([cases('0 passed, 0 failed'), cases('nothing'), 'stage tests count_vitest true'])(
    'fail when no test ran: %s',
    (stage) => expect(ci(stage)).toMatchObject({ status: 1, totals: '0 passed, 1 failed' }),
  );

  it('end what a stage leaves running', async () => {
    const pid = /left (\d+)/.exec(ci(`stage s - bash -c 'sleep 60 & echo left $!'`).stdout)![1];
    const isGone = () => {
      try {
        return readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
      } catch {
        return true;
      }
    };
    await expect.poll(isGone).toBe(true);
  });
});
