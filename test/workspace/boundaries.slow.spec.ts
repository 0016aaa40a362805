import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const RULES = ['default-management', 'recovery', 'settlement', 'tear-up', 'waterfall'];

/** The lint rules broken by `file` if it held `text`. Nothing is written. */
function broken(file: string, text: string): string[] {
  const args = ['eslint', '--stdin', `--stdin-filename=${file}`, '--format=json'];
  const { stdout } = spawnSync('npx', args, { input: text, encoding: 'utf8' });
  const [{ messages }] = JSON.parse(stdout) as [{ messages: { ruleId: string }[] }];
  return messages.map(({ ruleId }) => ruleId);
}

const importing = (paths: string[]) => paths.map((path) => `export * from '${path}';\n`).join('');
const refusals = (count: number) => Array(count).fill('@nx/enforce-module-boundaries');

describe('the lint', () => {
  it.each(RULES)("keeps the rules of %s from every other service's", (service) => {
    const others = RULES.filter((other) => other !== service);
    const paths = others.flatMap((other) => [`@clearfall/${other}`, `../../${other}/src/index`]);
    expect(broken(`libs/${service}/src/index.ts`, importing(paths))).toEqual(refusals(8));
  });

  it('lets rules import the shared libraries', () => {
    const shared = importing(['@clearfall/money', '@clearfall/contracts']);
    expect(broken('libs/waterfall/src/index.ts', shared)).toEqual([]);
  });

  it("lets a host import its own service's rules and no other's", () => {
    const host = 'apps/waterfall/src/main.ts';
    expect(broken(host, importing(['@clearfall/waterfall']))).toEqual([]);
    expect(broken(host, importing(['@clearfall/recovery']))).toEqual(refusals(1));
  });
});
