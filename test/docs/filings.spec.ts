import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';

const [, table = ''] = readFileSync('docs/rules.md', 'utf8').split('## The filings, clause by');
const rows = table
  .split('\n')
  .filter((line) => line.startsWith('|') && !/^\| (Clause|-)/.test(line))
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .map(([, clause, , code = '', test = '']) => ({ clause, code, test }));

const linksIn = (cell: string) =>
  [...cell.matchAll(/\[([^\]]+)\]\(([^)]+)\)/g)].map(([, text, to]) => ({
    text,
    file: join('docs', to!),
  }));

it('goes through all five filings', () => {
  const filings = [...table.matchAll(/^### (\S+)/gm)].map(([, filing]) => filing);
  expect(filings).toEqual(['11-087', '14-462', '16-354R', '17-166', '24-513']);
});

it('gives each clause its code and its test, or says why there is nothing to compute', () => {
  const unaccounted = rows.filter(({ code, test }) =>
    code === 'Nothing to compute' ? test === '' : !linksIn(code)[0] || !linksIn(test)[0],
  );
  expect(unaccounted).toEqual([]);
});

it('names only files that exist, and each case by its own name', () => {
  const links = rows.flatMap(({ code, test }) => linksIn(code + test));
  expect(links.length).toBeGreaterThan(200);
  expect(links.filter(({ file }) => !existsSync(file))).toEqual([]);
  const misnamed = links.filter(
    ({ text, file }) =>
      file.endsWith('.yaml') && text !== basename(file, '.yaml').replaceAll('-', ' '),
  );
  expect(misnamed).toEqual([]);
});
