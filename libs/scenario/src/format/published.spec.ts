// After a change to the format, rewrite the schema and the manual with `vitest run -u` on this file.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { load as parseYaml } from 'js-yaml';
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import { EVERYTHING } from '../fixtures/everything';
import { LEAST, problems } from '../fixtures/load';
import { MANUAL_TABLES } from '../fixtures/manual-tables';
import { STARTER } from '../starter/plain';
import { scenarioJsonSchema } from './json-schema';

const inProject = (path: string): string =>
  fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const read = (path: string): string => readFileSync(inProject(path), 'utf8');

async function expectCommitted(path: string, text: string): Promise<void> {
  const filepath = inProject(path);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot(filepath);
}

const manual = read('docs/scenario.md');
const shown = [...manual.matchAll(/```yaml\n([^`]*)```/g)].map(([, text]) => text!);

describe("the editors' JSON Schema", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(scenarioJsonSchema());

  it('is current', () =>
    expectCommitted('schemas/scenario.schema.json', JSON.stringify(scenarioJsonSchema())));

  it('accepts the cases, the starter and the manual', () => {
    const cases = readdirSync(inProject('test/cases'), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.yaml'))
      .map((path) => read(`test/cases/${path}`));
    expect(cases.length).toBeGreaterThan(30);
    const excerpts = shown.map((text) => (text.includes('members:') ? text : LEAST + text));
    for (const text of [...cases, ...excerpts, STARTER, EVERYTHING]) {
      expect(validate(parseYaml(text)) || validate.errors).toBe(true);
    }
  });

  it.each([
    'cycels: []',
    'accounts: [{ id: X, member: A, class: client }]',
    'cycles: [{ date: 2020-04-20, events: [{ type: loss, account: X }] }]',
  ])('refuses %s', (mistake) => {
    expect(validate(parseYaml(LEAST + mistake))).toBe(false);
  });
});

describe('the manual', () => {
  it('has current tables', () =>
    expectCommitted(
      'docs/scenario.md',
      manual.replace(
        /(<!-- generated: (\w+) -->)[^]*?<!-- end -->/g,
        (_, marker: string, name: string) => `${marker}\n\n${MANUAL_TABLES[name]}\n\n<!-- end -->`,
      ),
    ));

  it('opens with a scenario that loads, as the starter does', async () => {
    expect([...(await problems(shown[0]!)), ...(await problems(STARTER))]).toEqual([]);
  });
});
