import { createHash } from 'node:crypto';
import { CLEARING_HOUSE, type ReportInput, type Scenario } from '@clearfall/contracts';
import { compareIds, inIdOrder } from '@clearfall/money';

/** JSON whose keys are in order. A list of ids is a set, so it is put in order too. */
function canonical(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) {
    if (typeof value[0] === 'number') return JSON.stringify(value);
    if (typeof value[0] === 'string') return JSON.stringify(value.toSorted(compareIds));
    return `[${value.map(canonical).join()}]`;
  }
  let fields = '';
  for (const key of Object.keys(value).sort()) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined) fields += `${fields && ','}${JSON.stringify(key)}:${canonical(field)}`;
  }
  return `{${fields}}`;
}

/** For a long table of plain values, which this spells several times faster than row by row. */
function byColumn(rows: readonly Record<string, string | bigint | undefined>[]): string {
  const keys = new Set<string>();
  for (const row of rows) for (const key in row) if (row[key] !== undefined) keys.add(key);
  return JSON.stringify(
    [...keys].sort().map((key) => [key, rows.map((row) => row[key]?.toString())]),
  );
}

/** Leaves out the title and the reader's notes, which change no figure. */
export function hashOf({ rules, book, cycles }: Scenario): string {
  const { accounts, holdings, ...rest } = book;
  const hash = createHash('sha256').update(canonical({ rules, ...rest }));
  hash.update(byColumn(accounts)).update(canonical(holdings));
  for (const cycle of cycles) {
    // Only the order of the events of one type counts.
    hash.update(canonical({ ...cycle, events: inIdOrder(cycle.events, ({ type }) => type) }));
  }
  return `sha256:${hash.digest('hex')}`;
}

/** For the operator alone: with the hash, a member could test its guess at a sealed bid. */
export function inputOf(scenario: Scenario): ReportInput {
  const { members, accounts, contracts, holdings } = scenario.book;
  return {
    hash: hashOf(scenario),
    members: members.length,
    accounts: accounts.length,
    contracts: contracts.length,
    positions: holdings.reduce((count, held) => count + held.accounts.length, 0),
    notes: scenario.inputNotes ?? [],
    owner: CLEARING_HOUSE,
  };
}
