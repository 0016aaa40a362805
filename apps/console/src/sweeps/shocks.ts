import type { ScenarioOutline } from '@clearfall/contracts';
import { textFile, type DraftFile } from '../editor/draft';

export interface PriceHistory {
  file: DraftFile;
  /** Empty for a file whose series are named after products. */
  product: string;
}

export const productsOf = (outline?: ScenarioOutline): string[] => [
  ...new Set(outline?.contracts.map(({ product }) => product)),
];

/** A table to begin from: every product moves together, by a little and by a lot. */
export function startingShocks(products: string[]): DraftFile {
  const cell = (text: string): string =>
    /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const rows = [-25, -10, 10, 25].map((percent) => [
    `all-${percent < 0 ? 'down' : 'up'}-${Math.abs(percent)}`,
    ...products.map(() => `${percent}%`),
  ]);
  const lines = [['shock', ...products.map(cell)], ...rows].map((row) => `${row.join()}\n`);
  return textFile('shocks.csv', lines.join(''));
}

/** The parts are numbered, since a file's own name may hold `=` or `#`. */
export function historyParts(histories: PriceHistory[]): {
  history: string[];
  parts: [string, DraftFile][];
} {
  const partOf = (index: number): string => `history-${index + 1}`;
  return {
    history: histories.map(({ product }, index) =>
      product ? `${product}=${partOf(index)}` : partOf(index),
    ),
    parts: histories.map(({ file }, index) => [partOf(index), file]),
  };
}
