import { fileNameIn, textFile, type Draft, type DraftFile } from './draft';

export interface Example {
  id: string;
  title: string;
  shows: string;
  /** Under examples/. */
  file: string;
  tables?: string[];
  shocks?: string;
  suits: ('run' | 'sweep' | 'drill')[];
}

const TABLES = ['members.csv', 'accounts.csv', 'positions.csv'];

export const EXAMPLES: Example[] = [
  {
    id: 'first-default',
    title: 'A first default',
    shows: 'Three members and one loss, small enough to check on paper.',
    file: 'first-default.yaml',
    suits: ['run'],
  },
  {
    id: 'drill',
    title: 'A drill for five members',
    shows: 'Three days of March 2020, from a default to a tear-up.',
    file: 'drill.yaml',
    suits: ['drill'],
  },
  {
    id: 'six-members',
    title: 'Six members',
    shows: 'Crude and equities, with seven shocks ready to try.',
    file: 'sweep/book.yaml',
    shocks: 'sweep/shocks.csv',
    suits: ['sweep'],
  },
  {
    id: 'march-2020',
    title: 'March 2020',
    shows: 'Twenty-four members on real prices, with a loss that passes through every layer.',
    file: 'march-2020/scenario.yaml',
    tables: TABLES,
    suits: ['run', 'sweep', 'drill'],
  },
  {
    id: 'april-2020',
    title: 'April 2020',
    shows: 'Crude settles at −37.63. A broker fails with its customers.',
    file: 'april-2020/scenario.yaml',
    tables: TABLES,
    suits: ['run', 'sweep'],
  },
  {
    id: 'irs-default',
    title: 'An IRS default',
    shows: 'Hedges and an auction set the order in which deposits are drawn.',
    file: 'irs-default.yaml',
    suits: ['run', 'drill'],
  },
  {
    id: 'two-defaults',
    title: 'Two defaults',
    shows: 'A second member fails within one cooling-off period.',
    file: 'two-defaults.yaml',
    suits: ['run'],
  },
  {
    id: 'bankruptcy',
    title: 'Bankruptcy',
    shows: 'A last haircut cycle, then close-out values under Rule 818.',
    file: 'bankruptcy.yaml',
    suits: ['run'],
  },
];

const TEXTS = import.meta.glob<string>('../../../../examples/**/*.{yaml,csv}', {
  query: '?raw',
  import: 'default',
});

export async function exampleFile(path: string): Promise<DraftFile> {
  const read = TEXTS[`../../../../examples/${path}`];
  if (!read) throw new Error(`The example's file ${path} is missing.`);
  return textFile(fileNameIn(path), await read());
}

export async function exampleDraft(id: string): Promise<Draft> {
  const example = EXAMPLES.find((known) => known.id === id);
  if (!example) throw new Error(`There is no example “${id}”.`);
  const { file, tables = [] } = example;
  const beside = (name: string): Promise<DraftFile> => exampleFile(file.replace(/[^/]+$/, name));
  return { scenario: await exampleFile(file), tables: await Promise.all(tables.map(beside)) };
}
