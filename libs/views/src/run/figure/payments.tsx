import { CLEARING_HOUSE, type Layer } from '@clearfall/contracts';
import { LAYER_NAMES } from '@clearfall/wording';
import { type ReactNode, useMemo } from 'react';
import { Swatch } from '../../charts/tones';
import { Amount } from '../../elements/amount';
import { Stats } from '../../elements/stats';
import type { Column } from '../../table/column';
import { DataTable } from '../../table/data-table';
import { NET_COLUMNS } from '../accounts';
import { ReadingList } from '../basis';
import { FigureLink } from '../links';
import type { Figure } from '../place';
import { isMembersView, type ReportSoFar } from '../so-far';
import { CycleList } from '../timeline/diary';
import { type Net, netBy, netByLayer, netOf } from '../totals-so-far';
import { Entries } from './entries';
import { concerning, isWholeParty, select, type Selection } from './selection';

/** The figure split by layer and by party, each of which opens in turn. */
function Breakdown({ selection, figure }: { selection: Selection; figure: Figure }): ReactNode {
  const [layers, parties] = useMemo(() => {
    const byLayer: Column<Net & { layer: Layer }> = {
      title: 'Layer',
      cell: ({ layer }) => (
        <>
          <Swatch tone={layer} />
          <FigureLink to={{ ...figure, layer }} className="party">
            {LAYER_NAMES[layer]}
          </FigureLink>
        </>
      ),
    };
    const byParty: Column<Net & { party: string }> = {
      title: 'Party',
      text: ({ party }) => party,
      cell: ({ party }) =>
        party === figure.party ? (
          party
        ) : (
          <FigureLink to={{ ...figure, party }} className="party">
            {party}
          </FigureLink>
        ),
    };
    const nets =
      figure.layer === 'recovered'
        ? NET_COLUMNS.slice(1, 2).map((column) => ({ ...column, wideOnly: false }))
        : NET_COLUMNS;
    const largestFirst = { title: nets.at(-1)?.title ?? '', descending: true };
    const rows = Array.from(
      netBy(selection, ({ party }) => party),
      ([party, net]) => ({ party, ...net }),
    );
    return [
      { rows: netByLayer(selection), columns: [byLayer, ...nets] },
      { rows, columns: [byParty, ...nets], sortedBy: largestFirst },
    ] as const;
  }, [selection, figure]);
  return (
    <>
      {layers.rows.length > 1 && <DataTable label="By layer" {...layers} />}
      {parties.rows.length > 1 && <DataTable label="By party" {...parties} />}
    </>
  );
}

/** A figure that is a sum of charges and recoveries. */
export function Payments({ report, figure }: { report: ReportSoFar; figure: Figure }): ReactNode {
  const { selection, totals, readings, others } = useMemo(() => {
    const selection = select(report, figure);
    const { party = CLEARING_HOUSE } = figure;
    const others =
      isWholeParty(figure) && party !== CLEARING_HOUSE ? concerning(report.timeline, party) : [];
    const cited = new Set<string>();
    for (const rows of [
      ...Object.values(selection),
      ...others.map(({ happenings }) => happenings),
    ]) {
      for (const { readings = [] } of rows) for (const id of readings) cited.add(id);
    }
    return {
      selection,
      others,
      totals: netOf(selection.charges, selection.recoveries),
      readings: report.readings.filter(({ id }) => cited.has(id)),
    };
  }, [report, figure]);
  const stats = Object.entries({
    Charged: totals.charged,
    Recovered: totals.recovered,
    Net: totals.net,
  })
    .filter(([label]) => figure.layer !== 'recovered' || label === 'Recovered')
    .map(([label, value]) => ({ label, value: <Amount value={value} /> }));
  return (
    <>
      {isMembersView(report) && !figure.party && (
        <p className="notice info">These are your own rows. Other members' parts are withheld.</p>
      )}
      {Object.values(selection).some((rows) => rows.length > 0) ? (
        !figure.contract && <Stats stats={stats} />
      ) : (
        <p className="empty">
          This report has no {figure.contract ? 'tear-up' : 'charge or recovery'} here.
        </p>
      )}
      <Breakdown selection={selection} figure={figure} />
      <Entries selection={selection} subject={figure.party} />
      {others.length > 0 && (
        <div className="stack tight">
          <h3>What else concerns it</h3>
          <CycleList timeline={others} />
        </div>
      )}
      {readings.length > 0 && (
        <div className="stack tight">
          <h3>Our readings, where CME's text is silent</h3>
          <ReadingList readings={readings} />
        </div>
      )}
    </>
  );
}
