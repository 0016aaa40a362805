import type { ChangeKind, FedContent } from '@clearfall/contracts';
import { addRow, fewNotes, Gathering } from './content';

/** Far more than a book has contracts, and small enough that a pair's number is exact. */
const PAIRS_PER_ACCOUNT = 2 ** 26;

/**
 * A version, from the changes that it stands on, in order of date, `asOf` and arrival: one snapshot,
 * the updates after it, and any prices. In that order a late update lies under the newer ones.
 */
export function foldVersion(changes: Iterable<[ChangeKind, FedContent]>): FedContent {
  const gathering = new Gathering();
  const { content } = gathering;
  const updated = new Map<number, number>();
  for (const [kind, change] of changes) {
    content.notes = fewNotes(content.notes, change.notes);
    if (kind === 'snapshot') {
      content.format = change.format;
      gathering.take(change, (...row) => addRow(content.positions, ...row));
      continue;
    }
    const stated = new Map<number, number>();
    gathering.take(change, (account, contract, quantity) => {
      const pair = account * PAIRS_PER_ACCOUNT + contract;
      stated.set(pair, (stated.get(pair) ?? 0) + quantity);
    });
    for (const [pair, quantity] of stated) updated.set(pair, quantity);
  }
  return updated.size === 0 ? content : { ...content, positions: replaced(content, updated) };
}

function replaced(
  { positions }: FedContent,
  updated: Map<number, number>,
): FedContent['positions'] {
  const rows = { accounts: [], contracts: [], quantities: [] };
  positions.quantities.forEach((quantity, row) => {
    const [account = 0, contract = 0] = [positions.accounts[row], positions.contracts[row]];
    if (!updated.has(account * PAIRS_PER_ACCOUNT + contract)) {
      addRow(rows, account, contract, quantity);
    }
  });
  for (const [pair, quantity] of updated) {
    addRow(rows, Math.floor(pair / PAIRS_PER_ACCOUNT), pair % PAIRS_PER_ACCOUNT, quantity);
  }
  return rows;
}
