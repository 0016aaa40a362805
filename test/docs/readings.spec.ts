import { READINGS, SWITCHES } from '@clearfall/rulebook';
import { format } from 'prettier';
import { expect, it } from 'vitest';

const readings = Object.entries(READINGS).map(
  ([id, { clause, text }]) => `| \`${id}\` | ${clause} | ${text} |`,
);
const switches = Object.entries(SWITCHES).map(
  ([name, { whenOn, replaces }]) => `| \`${name}\` | ${whenOn} | \`${replaces}\` |`,
);

const page = `# Readings

Where CME's text is silent we had to choose. Each figure in a report cites the choices that it rests
on, by these ids. Those for pricing swaps are in [Swaps](swaps.md), and those for sizing the IRS fund
in [Sizing the IRS fund](size-fund.md).

| Id | Clause | Our reading |
|---|---|---|
${readings.join('\n')}

## Switches

Each is off unless the scenario sets it under \`readings:\`. \`clearfall compare SCENARIO --readings\`
shows what each would change.

| Switch | When on | Replaces |
|---|---|---|
${switches.join('\n')}

This page is written from \`libs/rulebook\` by \`npx vitest run test/docs -u\`.
`;

it('docs/readings.md lists the readings that the rules cite', async () => {
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(
    '../../docs/readings.md',
  );
});
