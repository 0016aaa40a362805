import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Disclosure } from '../elements/disclosure';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { amountColumn, type Column } from '../table/column';
import { DataTable } from '../table/data-table';
import { Cascade } from './cascade';
import { DEFAULT_TEXTS } from './groups';
import { AmountLink, FigureLink, linkedTotal } from './links';
import type { DefaultSoFar, ReportSoFar } from './so-far';

/** Past this many, a table lists them all and the later ones are folded away. */
const MOST_DRAWN = 3;

function lossColumn(title: string, field: 'loss' | 'uncovered'): Column<DefaultSoFar> {
  return {
    ...amountColumn(title, (row: DefaultSoFar) => row[field]),
    footer: linkedTotal({ group: 'defaults', layer: 'loss' }, (row) => row[field]),
    cell: (row) => (
      <AmountLink
        to={{ default: row.member, waterfall: row.waterfall, layer: 'loss' }}
        value={row[field]}
        dash
        untabbed
      />
    ),
  };
}

const [DEFAULT, ...ABOUT] = DEFAULT_TEXTS;

const COLUMNS: Column<DefaultSoFar>[] = [
  {
    ...DEFAULT,
    cell: ({ member, waterfall }) => (
      <FigureLink to={{ default: member, waterfall, layer: 'loss' }} className="party">
        {member}
      </FigureLink>
    ),
    footer: () => 'In all',
  },
  ...ABOUT,
  lossColumn('Loss beyond collateral', 'loss'),
  lossColumn('Uncovered', 'uncovered'),
];

export function Waterfalls({ report }: { report: ReportSoFar }): ReactNode {
  const { defaults } = report;
  const { millions, control } = useUnit(report.layers.map(({ used }) => used));
  if (defaults.length === 0) return null;
  const cascades = defaults.map((failure) => (
    <Cascade
      key={`${failure.waterfall} ${failure.member}`}
      report={report}
      failure={failure}
      millions={millions}
    />
  ));
  const later = cascades.slice(MOST_DRAWN);
  const shared =
    defaults.length > 1 ? ' Defaults in one cooling-off period share what is available.' : '';
  return (
    <Panel
      title="The waterfall"
      actions={control}
      lead={`Each layer is drawn once those above it are spent. An outline is what was available and not used.${shared}`}
    >
      {later.length > 0 && <DataTable label="Defaults" rows={defaults} columns={COLUMNS} />}
      {cascades.slice(0, MOST_DRAWN)}
      {later.length > 0 && (
        <Disclosure summary={`The layers of ${counted(later.length, 'more default')}`}>
          {later}
        </Disclosure>
      )}
    </Panel>
  );
}
