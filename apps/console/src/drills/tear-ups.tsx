import type { DrillEffect } from '@clearfall/contracts';
import { DataTable, Panel, type Column } from '@clearfall/views';
import { grouped } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useDrill } from './live-drill';

type TornUp = DrillEffect['tearUps'][number];

function sideColumn(title: string, side: 'long' | 'short'): Column<TornUp> {
  const cell = (row: TornUp): ReactNode =>
    row[side] === 0 ? <span className="muted">–</span> : grouped(row[side]);
  return { title, figure: true, cell, sortBy: (row) => row[side] };
}

export const TEAR_UP_COLUMNS: Column<TornUp>[] = [
  { title: 'Member', text: ({ owner }) => owner },
  { title: 'Contract', text: ({ contract }) => contract },
  sideColumn('Long', 'long'),
  sideColumn('Short', 'short'),
];

export function TearUps(): ReactNode {
  const { effect, draft, cycles } = useDrill();
  if (effect.tearUps.length === 0) return null;
  const title = draft ? `To be torn up in cycle ${draft.number}` : `Torn up in cycle ${cycles}`;
  return (
    <Panel title={title} lead="Contracts end at the cycle's settlement price, and no money moves.">
      <DataTable label={title} rows={effect.tearUps} columns={TEAR_UP_COLUMNS} />
    </Panel>
  );
}
