import { LAYERS } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { Legend, type Tone, TONE_TITLES } from '../charts/tones';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { ZERO } from '../format';
import { amountColumn, chartColumn, type Column, countColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import type { ShownRun } from './compared-runs';

function borne({ result }: ShownRun, tone: Tone): string {
  if (tone === 'uncovered') return result.uncovered;
  return result.layers.find(({ layer }) => layer === tone)?.used ?? ZERO;
}

export function LayerTotals({ runs }: { runs: ShownRun[] }): ReactNode {
  const tones = [
    ...LAYERS.filter((layer) => runs.some((run) => borne(run, layer) !== ZERO)),
    'uncovered' as const,
  ];
  const { millions, control } = useUnit(
    runs.flatMap((run) => tones.map((tone) => borne(run, tone))),
  );
  const most = largestSize(runs, (run) =>
    tones.reduce((total, tone) => total + sizeOf(borne(run, tone)), 0),
  );
  const columns: Column<ShownRun>[] = [
    { title: 'Run', cell: ({ title }) => <strong className="amount">{title}</strong> },
    chartColumn('By layer', (run) => (
      <StackedBar
        most={most}
        parts={tones.map((tone) => ({ tone, size: sizeOf(borne(run, tone)) }))}
      />
    )),
    ...tones.map((tone) =>
      amountColumn<ShownRun>(TONE_TITLES[tone], (run) => borne(run, tone), { millions }),
    ),
    amountColumn('Recovered', ({ result }) => result.outcome.recovered, { millions }),
    countColumn('Positions torn up', ({ result }) => result.positionsTornUp),
  ];
  return (
    <Panel
      title="What each layer bears"
      lead="At the end of the baseline, and of each run that differs from it."
      actions={control}
    >
      <Legend tones={tones} wideOnly />
      <DataTable label="Layers" rows={runs} columns={columns} />
    </Panel>
  );
}
