import { CLEARING_HOUSE, type Layer, LAYERS, type ReportMember } from '@clearfall/contracts';
import { type ReactNode, useMemo } from 'react';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { Legend, TONE_TITLES } from '../charts/tones';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { ZERO } from '../format';
import { chartColumn, type Column, totalledColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import { AmountLink, PartyLink } from './links';
import type { Figure } from './place';
import type { ReportSoFar } from './so-far';

type Payer = Pick<ReportMember, 'member' | 'name' | 'layers' | 'recovered' | 'net' | 'customers'>;

const BY_NET = { title: 'Net', descending: true };

/** They pay before any survivor does. */
function defaultersAndCme({ members, parties }: ReportSoFar): Payer[] {
  const house = parties
    .filter(({ kind }) => kind === 'clearing-house')
    .map((row): Payer => ({
      ...row,
      member: CLEARING_HOUSE,
      customers: ZERO,
      layers: [{ ...row, layer: 'cme-contribution' }],
    }));
  return [...members.filter(({ inDefault }) => inDefault), ...house];
}

function layersOf(payers: readonly Payer[]): Layer[] {
  return LAYERS.filter((layer) =>
    payers.some(({ layers }) => layers.some((row) => row.layer === layer && row.charged !== ZERO)),
  );
}

function columnsOf(payers: readonly Payer[], millions: boolean, charted: boolean): Column<Payer>[] {
  const linked = (
    title: string,
    amountOf: (row: Payer) => string,
    layer?: Figure['layer'],
  ): Column<Payer> => ({
    ...totalledColumn(title, amountOf, { millions }),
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
      title: charted ? 'Member' : 'Party',
      text: ({ member, name = '' }) => `${member} ${name}`,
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
    ...ifAny('Of which customers', ({ customers }) => customers),
  ];
}

export function Payers({ report }: { report: ReportSoFar }): ReactNode {
  const { millions, control } = useUnit(report.members.map(({ charged }) => charged));
  const [survivors, defaulters] = useMemo(() => {
    const [rows, failed] = [
      report.members.filter(({ inDefault }) => !inDefault),
      defaultersAndCme(report),
    ];
    return [
      { rows, columns: columnsOf(rows, millions, true) },
      { rows: failed, columns: columnsOf(failed, millions, false) },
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
