import type { ChangeKind, FedContent } from '@clearfall/contracts';
import { describeProblem, type Problem, Quota } from '@clearfall/input';
import type { PositionFile, PositionHandler } from '@clearfall/position-formats';
import { addRow, emptyContent, MOST_POSITIONS } from '../content';
import type { Labels } from './labels';

/** What a record says of itself, and what it holds. */
export interface Reading {
  labels: Labels;
  /** What its format implies, unless the sender says otherwise. */
  usualKind?: ChangeKind;
  content: FedContent;
  warnings: Problem[];
}

/** A row is three numbers, and then text while it is stored and sent. */
const BYTES_PER_POSITION = 100;

export async function contentOf(
  name: string,
  read: (onPosition: PositionHandler) => Promise<PositionFile>,
): Promise<[FedContent, PositionFile]> {
  const { positions } = emptyContent();
  const quota = new Quota(name, 'positions', MOST_POSITIONS, BYTES_PER_POSITION);
  const file = await read((account, contract, quantity, line) => {
    quota.take(line);
    addRow(positions, account.index, contract.index, quantity);
  });
  const content = {
    format: file.format,
    accounts: file.accounts.map(({ id, member, class: origin, waterfall }) => {
      return { id: id.normalize(), member, class: origin, waterfall };
    }),
    contracts: file.contracts.map(({ id, product, multiplier, price, currency }) => {
      return { id: id.normalize(), product, multiplier, price, currency };
    }),
    positions,
    trades: file.trades.map(({ account, date, currency, netCashFlow }) => {
      return { account: account.index, date, currency, netCashFlow };
    }),
    notes: file.notes.map(describeProblem),
  };
  return [content, file];
}

export function readingOf([content, file]: [FedContent, PositionFile]): Reading {
  const isFix = file.format === 'fix' || file.format === 'fixml';
  return {
    labels: { date: file.date, asOf: file.sentAt },
    usualKind: isFix ? (file.isSnapshot ? 'snapshot' : 'update') : undefined,
    content,
    warnings: file.notes,
  };
}
