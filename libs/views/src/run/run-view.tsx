import type { Report, ReportMember } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Panel } from '../elements/panel';
import { amountColumn, type Column } from '../table/column';
import { DataTable } from '../table/data-table';
import type { Place } from './place';

export interface RunViewProps {
  report: Report;
  /** With `onPlace`, the caller keeps the place. Without them, the view does. */
  place?: Place;
  onPlace?: (place: Place) => void;
  /** The address of a place, for links. The default is a fragment. */
  hrefOf?: (place: Place) => string;
}

const COLUMNS: Column<ReportMember>[] = [
  { title: 'Member', text: ({ member }) => member },
  amountColumn('Net', ({ net }) => net),
];

export function RunView({ report }: RunViewProps): ReactNode {
  return (
    <Panel title="Outcome" lead={report.outcome.sentence}>
      <DataTable label="Members" rows={report.members} columns={COLUMNS} />
    </Panel>
  );
}
