import { counted, day, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { TONE_NAMES } from '../charts/tones';
import { Disclosure } from '../elements/disclosure';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { type Column, totalledColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import { Cascade } from './cascade';
import { AmountLink, FigureLink } from './links';
import type { DefaultSoFar, ReportSoFar } from './so-far';

/** Past this many, a table lists them all and the later ones are folded away. */
const MOST_DRAWN = 3;

function lossColumn(title: string, field: 'loss' | 'uncovered'): Column<DefaultSoFar> {
  return {
    ...totalledColumn(title, (row: DefaultSoFar) => row[field]),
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

const COLUMNS: Column<DefaultSoFar>[] = [
  {
    title: 'Default',
    text: ({ member }) => member,
    cell: ({ member, waterfall }) => (
      <FigureLink to={{ default: member, waterfall, layer: 'loss' }} className="party">
        {member}
      </FigureLink>
    ),
    footer: () => 'In all',
  },
  { title: 'Waterfall', text: ({ waterfall }) => WATERFALL_NAMES[waterfall] },
  { title: 'From', text: ({ date }) => day(date), sortBy: ({ cycle }) => cycle },
  {
    title: 'Last layer',
    text: ({ reached }) => (reached ? TONE_NAMES[reached] : 'Own collateral'),
  },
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
