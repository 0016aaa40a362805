import { type Layer, LAYERS } from '@clearfall/contracts';
import { type ReactNode, useMemo } from 'react';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { Legend, TONE_TITLES } from '../charts/tones';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { ZERO } from '../format';
import { amountColumn, chartColumn, type Column } from '../table/column';
import { DataTable } from '../table/data-table';
import { defaultersAndCme, type Payer, PAYER_TEXT, survivorsOf } from './groups';
import { AmountLink, linkedTotal, PartyLink } from './links';
import type { Figure, Group } from './place';
import type { ReportSoFar } from './so-far';

const BY_NET = { title: 'Net', descending: true };

function layersOf(payers: readonly Payer[]): Layer[] {
  return LAYERS.filter((layer) =>
    payers.some(({ layers }) => layers.some((row) => row.layer === layer && row.charged !== ZERO)),
  );
}

function columnsOf(payers: readonly Payer[], millions: boolean, group: Group): Column<Payer>[] {
  const charted = group === 'survivors';
  const linked = (
    title: string,
    amountOf: (row: Payer) => string,
    layer?: Figure['layer'],
  ): Column<Payer> => ({
    ...amountColumn(title, amountOf),
    footer: linkedTotal({ group, layer }, amountOf, millions),
    cell: (row) => (
      <AmountLink
        to={{ party: row.member, layer }}
        value={amountOf(row)}
        millions={millions}
        dash
        untabbed
      />
    ),
  });
  const ifAny = (
    title: string,
    amountOf: (row: Payer) => string,
    layer?: Figure['layer'],
  ): Column<Payer>[] =>
    payers.some((row) => amountOf(row) !== ZERO)
      ? [{ ...linked(title, amountOf, layer), wideOnly: true }]
      : [];
  const most = largestSize(payers, ({ net }) => sizeOf(net));
  const bar = chartColumn<Payer>('Net, by layer', ({ layers }) => (
    <StackedBar
      most={most}
      parts={layers.map(({ layer, net }) => ({ tone: layer, size: sizeOf(net) }))}
    />
  ));
  const net = linked('Net', (row) => row.net);
  return [
    {
      ...PAYER_TEXT,
      title: charted ? 'Member' : 'Party',
      cell: ({ member }) => <PartyLink party={member} />,
      footer: () => 'In all',
    },
    ...(charted ? [bar] : []),
    ...LAYERS.flatMap((layer) =>
      ifAny(
        TONE_TITLES[layer],
        ({ layers }) => layers.find((row) => row.layer === layer)?.charged ?? ZERO,
        layer,
      ),
    ),
    ...ifAny('Recovered', ({ recovered }) => recovered, 'recovered'),
    { ...net, cell: (row) => <strong>{net.cell?.(row)}</strong> },
    ...ifAny('Of which customers', ({ customers }) => customers, 'customers'),
  ];
}

export function Payers({ report }: { report: ReportSoFar }): ReactNode {
  const { millions, control } = useUnit(report.members.map(({ charged }) => charged));
  const [survivors, defaulters] = useMemo(() => {
    const [rows, failed] = [survivorsOf(report), defaultersAndCme(report)];
    return [
      { rows, columns: columnsOf(rows, millions, 'survivors') },
      { rows: failed, columns: columnsOf(failed, millions, 'defaulters') },
    ];
  }, [report, millions]);
  const anyonePays = layersOf(survivors.rows).length > 0;
  return (
    <Panel
      title="Who pays what"
      lead="Each member with its accounts: what it is charged in each layer, less what it recovers."
      actions={control}
    >
      {anyonePays ? (
        <>
          <Legend tones={layersOf(survivors.rows)} wideOnly />
          <DataTable label="Members" {...survivors} sortedBy={BY_NET} />
        </>
      ) : (
        <p className="empty">No survivor in this report pays anything.</p>
      )}
      {defaulters.rows.length > 0 && (
        <div className="stack tight unbroken">
          <h3>Defaulters and CME</h3>
          <DataTable label="Defaulters and CME" {...defaulters} sortedBy={BY_NET} />
        </div>
      )}
    </Panel>
  );
}
