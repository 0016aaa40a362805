import type { ComparedParty } from '@clearfall/contracts';
import { abs, max, parseCents } from '@clearfall/money';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { ChangeBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { ZERO } from '../format';
import { sortRows } from '../table/arrange';
import { chartColumn, type Column, totalledColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import type { ShownRun } from './compared-runs';

/** With more runs than these there is no room for what each pays, and then none for bars. */
const MOST_IN_FULL = 2;
const MOST_CHARTED = 4;

export const largestChange = ({ change }: ComparedParty): bigint =>
  max(0n, ...change.map((amount) => abs(parseCents(amount ?? ZERO))));

export function PartyChanges({
  parties,
  runs,
}: {
  parties: ComparedParty[];
  runs: ShownRun[];
}): ReactNode {
  const { millions, control } = useUnit(
    parties.flatMap(({ net }) => net.map((amount) => amount ?? ZERO)),
  );
  const moved = parties.filter((party) => largestChange(party) > 0n);
  const most = largestSize(moved, ({ change }) =>
    largestSize(change, (amount) => Math.abs(sizeOf(amount ?? ZERO))),
  );
  const columnsOf = ({ index, title }: ShownRun, position: number): Column<ComparedParty>[] => {
    const net = totalledColumn<ComparedParty>(
      `Pays in ${title.toLowerCase()}`,
      (party) => party.net[index] ?? ZERO,
      { millions },
    );
    if (position === 0) return [net];
    const changeOf = (party: ComparedParty): string => party.change[index] ?? ZERO;
    const change = totalledColumn(`Change in ${title.toLowerCase()}`, changeOf, {
      millions,
      signed: true,
    });
    if (runs.length > MOST_CHARTED) return [change];
    const bar = chartColumn<ComparedParty>(`Less or more in ${title}`, (party) => (
      <ChangeBar size={sizeOf(changeOf(party))} most={most} />
    ));
    return runs.length > MOST_IN_FULL ? [change, bar] : [{ ...net, wideOnly: true }, change, bar];
  };
  const member: Column<ComparedParty> = {
    title: 'Member',
    text: ({ party, name = '' }) => `${party} ${name}`,
    cell: ({ party }) => party,
    footer: () => 'In all',
  };
  const rows = sortRows(moved, { title: 'Largest change', sortBy: largestChange }, true);
  const same = parties.length - moved.length;
  return (
    <Panel
      title="Who pays more, and who less"
      lead="Each member with its accounts, net of recoveries. A change is from the baseline, and a plus is more to pay."
      actions={moved.length > 0 && control}
    >
      <DataTable
        label="Changes by member"
        rows={rows}
        columns={[member, ...runs.flatMap(columnsOf)]}
        empty="No member's final total changes."
      />
      {same > 0 && moved.length > 0 && (
        <p className="muted small">
          Left out, and not in the totals: {counted(same, 'other')} with no change.
        </p>
      )}
    </Panel>
  );
}
