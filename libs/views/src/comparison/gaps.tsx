import type { ComparedGaps } from '@clearfall/contracts';
import { abs, parseCents } from '@clearfall/money';
import { day, LAYER_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Disclosure } from '../elements/disclosure';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { sortRows } from '../table/arrange';
import { amountColumn, type Column } from '../table/column';
import { DataTable } from '../table/data-table';

type Gap = ComparedGaps['layers' | 'parties'][number];

const nameOf = (gap: Gap): string => ('layer' in gap ? LAYER_NAMES[gap.layer] : gap.party);

export function widestFirst<Row extends Gap>(gaps: readonly Row[]): readonly Row[] {
  return sortRows(gaps, { title: 'Gap', sortBy: ({ change }) => abs(parseCents(change)) }, true);
}

export function Gaps({ gaps, run }: { gaps: ComparedGaps; run: string }): ReactNode {
  const { millions, control } = useUnit(
    [...gaps.layers, ...gaps.parties].flatMap(({ baseline, borne }) => [baseline, borne]),
  );
  const figures: Column<Gap>[] = [
    {
      title: 'Cycle',
      cell: ({ cycle, date }) => `${cycle} · ${day(date)}`,
      sortBy: ({ cycle }) => cycle,
    },
    {
      ...amountColumn<Gap>('In the baseline', ({ baseline }) => baseline, { millions }),
      wideOnly: true,
    },
    { ...amountColumn<Gap>(`In ${run}`, ({ borne }) => borne, { millions }), wideOnly: true },
    amountColumn('Change', ({ change }) => change, { millions, signed: true }),
  ];
  const table = (title: string, rows: readonly Gap[]): ReactNode =>
    rows.length > 0 && (
      <DataTable
        label={`Gaps in ${run}, by ${title.toLowerCase()}`}
        rows={rows}
        columns={[{ title, text: nameOf }, ...figures]}
      />
    );
  const members = table('Member', widestFirst(gaps.parties));
  return (
    <Panel
      title={`On the way, in ${run}`}
      lead="What the final totals hide: how much each has borne so far, in the cycle when it is furthest from the baseline."
      actions={control}
    >
      {table('Layer', gaps.layers)}
      {gaps.layers.length > 0 && gaps.parties.length > 0 ? (
        <Disclosure summary={'By member'}>{members}</Disclosure>
      ) : (
        members
      )}
    </Panel>
  );
}
