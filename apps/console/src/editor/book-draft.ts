import { addBusinessDays } from '@clearfall/calendar';
import type { Client } from '@clearfall/client';
import { getBookTable, listBookVersions } from '@clearfall/contracts';
import Papa from 'papaparse';
import { textFile, type Draft } from './draft';

type Row = Partial<Record<string, string>>;

/** No reader takes this for a number or a known id, so what a book cannot know is never guessed. */
const WANTED = '?';

const csvOf = (header: string[], rows: string[][]): string =>
  `${Papa.unparse([header, ...rows], { newline: '\n' })}\n`;

/** JSON's spelling of text is also YAML's. */
const yamlText = (text: string): string =>
  /^[a-z][\w.-]*$/i.test(text) ? text : JSON.stringify(text);

function netsToZero(positions: Row[]): boolean {
  const nets = new Map<string | undefined, number>();
  for (const { contract, quantity } of positions) {
    nets.set(contract, (nets.get(contract) ?? 0) + Number(quantity));
  }
  return [...nets.values()].every((net) => net === 0);
}

/** A scenario around a book's positions, with a `?` wherever only its user knows the answer. */
export async function bookDraft(client: Client, book: string): Promise<Draft> {
  const { versions } = await client.call(listBookVersions, {
    params: { book },
    query: { limit: 500 },
  });
  const [latest] = versions.toSorted(
    (a, b) => b.date.localeCompare(a.date) || b.version - a.version,
  );
  if (!latest) throw new Error(`The book ${book} has no whole snapshot yet.`);
  const read = async (table: 'positions' | 'contracts'): Promise<Row[]> => {
    const text = await client.text(getBookTable, {
      params: { book, version: latest.version, table },
    });
    return Papa.parse<Row>(text, { header: true, delimiter: ',', skipEmptyLines: true }).data;
  };
  const [positions, contracts] = await Promise.all([read('positions'), read('contracts')]);
  const accounts = [...new Map(positions.map((row) => [row.account ?? '', row]))];
  const members = [...new Set(accounts.map(([, { member }]) => member ?? ''))].filter(Boolean);
  const [first] = contracts;
  const scenario = [
    `# A book holds positions, and no deposits or bonds. Fill in each "${WANTED}" in the tables, and each`,
    '# performanceBond, which is otherwise 0. Or add your own tables under the same names.',
    `name: ${yamlText(book)}`,
    `book: ${book}@${latest.date}`,
    'members: members.csv',
    'accounts: accounts.csv',
    'contracts: contracts.csv',
    ...(netsToZero(positions) ? [] : ['restOfMarket: true # takes the other side of this book']),
    'cycles:',
    `  - date: ${addBusinessDays(latest.date, 1)}`,
    `    prices: {${first?.id && first.price ? ` ${yamlText(first.id)}: ${first.price} ` : ''}} # the new settlement prices`,
    '    events:',
    `      - { type: default, member: ${yamlText(members[0] ?? WANTED)} }`,
    '',
  ];
  const tables = {
    'members.csv': csvOf(
      ['id', 'baseFund'],
      members.map((id) => [id, WANTED]),
    ),
    'accounts.csv': csvOf(
      ['id', 'member', 'class', 'performanceBond'],
      accounts.map(([id, row]) => [id, row.member || WANTED, row.class ?? '', '']),
    ),
    // A price that the book has is left to it.
    'contracts.csv': csvOf(
      ['id', 'multiplier', 'price'],
      contracts.map(({ id = '', multiplier, price }) => [
        id,
        multiplier || WANTED,
        price ? '' : WANTED,
      ]),
    ),
  };
  return {
    scenario: textFile('scenario.yaml', scenario.join('\n')),
    tables: Object.entries(tables).map(([path, text]) => textFile(path, text)),
  };
}
