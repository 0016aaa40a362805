import {
  type SweepReport,
  SWEPT_LAYERS,
  type SweptLayer,
  type TrialRow,
} from '@clearfall/contracts';
import { KNOCK_ON } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { Legend, TONE_NAMES } from '../charts/tones';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { chance, shortAmount, ZERO } from '../format';
import { amountColumn, chartColumn, type Column, countColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import { BY_PAYMENT, MEMBER, PAYMENT_TONES, paymentColumns } from './payments';
import { knocksOn, lossColumns, openColumns, type OpenTrial, TRIAL_COLUMNS } from './trials';

interface Props {
  report: SweepReport;
  onOpen?: OpenTrial;
}

export function Reach({ report: { reached, trials, meanHaircuts: haircuts } }: Props): ReactNode {
  const columns: Column<SweptLayer>[] = [
    { title: 'Layer', cell: (layer) => TONE_NAMES[layer] },
    chartColumn('Chart', (tone) => (
      <StackedBar
        most={trials}
        parts={[
          { tone, size: reached[tone] },
          { tone: 'unused', size: trials - reached[tone] },
        ]}
      />
    )),
    countColumn('Trials', (layer) => reached[layer]),
    { title: 'Share', figure: true, cell: (layer) => chance(reached[layer] / trials) },
  ];
  return (
    <Panel
      title="How far the losses reach"
      lead="The trials that charge anything to each layer. Every trial counts equally, so a share is not a forecast."
    >
      <DataTable label="Trials by layer" rows={SWEPT_LAYERS} columns={columns} />
      {(haircuts.houses !== ZERO || haircuts.customers !== ZERO) && (
        <p className="muted small">
          Where there are haircuts, houses lose {shortAmount(haircuts.houses)} on average, and
          customers {shortAmount(haircuts.customers)}.
        </p>
      )}
    </Panel>
  );
}

export function WorstCases({ report: { worst }, onOpen }: Props): ReactNode {
  const { millions, control } = useUnit(worst.map(({ amount }) => amount));
  return (
    <Panel
      title="Each member's worst case"
      lead="The most that it pays as a survivor: its deposit, its assessments, and the haircuts on its house accounts."
      actions={control}
    >
      {worst.length > 0 && <Legend tones={PAYMENT_TONES} wideOnly />}
      <DataTable<SweepReport['worst'][number]>
        label="Worst cases"
        rows={worst}
        columns={[...paymentColumns(worst, millions), ...TRIAL_COLUMNS, ...openColumns(onOpen)]}
        sortedBy={BY_PAYMENT}
        empty="No survivor in this report pays in any trial."
      />
    </Panel>
  );
}

const MISSED: Column<TrialRow> = {
  title: 'Miss an assessment',
  text: ({ missedAssessments }) => missedAssessments.join(', '),
  wideOnly: true,
};

export function WorstTrials({ report: { worstTrials: rows }, onOpen }: Props): ReactNode {
  const { millions, control } = useUnit(rows.map(({ loss }) => loss));
  if (rows.length === 0) return null;
  const missed = rows.some(({ missedAssessments }) => missedAssessments.length > 0) ? [MISSED] : [];
  return (
    <Panel
      title="The worst trials"
      lead={`By the loss beyond the defaulters' collateral.${knocksOn(rows) ? ` ${KNOCK_ON}` : ''}`}
      actions={control}
    >
      <Legend
        tones={SWEPT_LAYERS.filter((layer) => rows.some(({ layers }) => layers[layer] !== ZERO))}
        wideOnly
      />
      <DataTable<TrialRow>
        label="Worst trials"
        rows={rows}
        columns={[
          ...TRIAL_COLUMNS,
          ...lossColumns(rows, millions),
          ...missed,
          ...openColumns(onOpen),
        ]}
      />
    </Panel>
  );
}

type Spread = NonNullable<SweepReport['statistics']>['members'][number];

export function Distribution({ members }: { members: Spread[] }): ReactNode {
  const { millions, control } = useUnit(members.map(({ percentile99 }) => percentile99));
  const most = largestSize(members, ({ mean }) => sizeOf(mean));
  const columns: Column<Spread>[] = [
    MEMBER,
    chartColumn('Chart', ({ mean }) => (
      <StackedBar most={most} parts={[{ tone: 'plain', size: sizeOf(mean) }]} />
    )),
    amountColumn('Mean', ({ mean }) => mean, { millions }),
    amountColumn('99th percentile', ({ percentile99 }) => percentile99, { millions }),
    {
      title: 'How often',
      figure: true,
      cell: ({ chanceOfPaying }) => chance(chanceOfPaying),
      sortBy: ({ trialsPaying }) => trialsPaying,
    },
  ];
  return (
    <Panel
      title="What each member pays over all trials"
      lead="Estimates: a mean is in whole dollars, and a percentile is at most 1.6% high. A member pays nothing where it defaults."
      actions={control}
    >
      <DataTable
        label="Payments over all trials"
        rows={members}
        columns={columns}
        sortedBy={{ title: 'Mean', descending: true }}
      />
    </Panel>
  );
}
