import type { FrontierPoint, ReverseReport, Waterfall } from '@clearfall/contracts';
import { groupBy } from '@clearfall/decider';
import { counted, WATERFALL_NAMES } from '@clearfall/wording';
import { type ReactNode, useMemo } from 'react';
import { Disclosure } from '../elements/disclosure';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { totalOf } from '../format';
import { amountColumn, type Column, countColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import { FrontierChart } from './frontier-chart';
import { BY_PAYMENT, paymentColumns } from './payments';
import { stageName, STAGES, times } from './stages';
import { openColumns, type OpenTrial, TRIAL_COLUMNS, trialName } from './trials';

type Smallest = ReverseReport['smallest'][number];

interface Props {
  report: ReverseReport;
  waterfall: Waterfall;
  onOpen?: OpenTrial;
}

const titled = (title: string, { report, waterfall }: Props): string =>
  report.waterfalls.length > 1 ? `${title}: ${WATERFALL_NAMES[waterfall]}` : title;

export function Frontier(props: Props): ReactNode {
  const { report, waterfall, onOpen } = props;
  const points = report.smallest.filter((point) => point.waterfall === waterfall);
  const { millions, control } = useUnit(points.map(({ loss }) => loss));
  const columns: Column<Smallest>[] = [
    {
      title: 'Defaults',
      cell: ({ defaultCount }) => defaultCount,
      sortBy: ({ defaultCount }) => defaultCount,
      wideOnly: true,
    },
    { title: 'Stage', cell: ({ stage }) => stageName(stage) },
    {
      title: 'Multiple',
      figure: true,
      cell: ({ multiple }) => <strong>{times(multiple)}</strong>,
      sortBy: ({ multiple }) => Number(multiple),
    },
    ...TRIAL_COLUMNS,
    amountColumn('Loss', ({ loss }) => loss, { millions }),
    amountColumn('Survivors pay', ({ survivors }) => totalOf(survivors, ({ amount }) => amount), {
      millions,
    }),
    ...openColumns(onOpen),
  ];
  const paying = points.filter(({ survivors }) => survivors.length > 0);
  return (
    <Panel
      title={titled('The frontier', props)}
      lead={`The smallest multiple of any shock at which some defaulters pass each stage. A stage that is missing is not passed by ${report.searchedTo}×.`}
      actions={control}
    >
      {points.length > 0 && <FrontierChart points={points} defaults={report.maxDefaultCount} />}
      <DataTable
        label={titled('Frontier', props)}
        rows={points}
        columns={columns}
        empty="No stage is passed."
      />
      {paying.length > 0 && (
        <Disclosure summary="What each survivor pays at each point">
          {paying.map((point) => {
            const name = `${stageName(point.stage)}, with ${counted(point.defaultCount, 'default')}`;
            return (
              <Disclosure key={name} summary={name}>
                <p className="muted small">At {trialName(point)}.</p>
                <DataTable
                  label={name}
                  rows={point.survivors}
                  columns={paymentColumns(point.survivors, millions)}
                  sortedBy={BY_PAYMENT}
                />
              </Disclosure>
            );
          })}
        </Disclosure>
      )}
    </Panel>
  );
}

/** One shock's points for one number of defaults. */
type Points = FrontierPoint[];

function shockColumns({ upTo, cutShort }: ReverseReport): Column<Points>[] {
  const limits = new Map(cutShort.map((each) => [each.shock, each.upTo]));
  const stageColumns = STAGES.map(({ stage, name }): Column<Points> => {
    const pointOf = (points: Points): FrontierPoint | undefined =>
      points.find((point) => point.stage === stage);
    return {
      title: name,
      figure: true,
      sortBy: (points) => Number(pointOf(points)?.multiple ?? Infinity),
      cell(points) {
        const point = pointOf(points);
        return point ? (
          <span title={trialName(point)}>{times(point.multiple)}</span>
        ) : (
          <span className="muted">over {limits.get(points[0]?.shock ?? '') ?? upTo}×</span>
        );
      },
    };
  });
  return [
    { title: 'Shock', text: ([point]) => point?.shock ?? '' },
    countColumn('Defaults', ([point]) => point?.defaultCount ?? 0),
    ...stageColumns,
  ];
}

export function ShockFrontiers(props: Props): ReactNode {
  const { report, waterfall } = props;
  const [rows, columns] = useMemo(() => {
    const points = report.frontier.filter((point) => point.waterfall === waterfall);
    return [
      [...groupBy(points, ({ defaultCount, shock }) => `${defaultCount} ${shock}`).values()],
      shockColumns(report),
    ] as const;
  }, [report, waterfall]);
  if (rows.length === 0) return null;
  return (
    <Panel
      title={titled('Shock by shock', props)}
      lead="The multiple of each shock that passes each stage. Under 1×, the shock passes it as it is."
    >
      <DataTable
        label={titled('Multiples by shock', props)}
        rows={rows}
        columns={columns}
        sortedBy={{ title: stageName('fund-exhausted') }}
        printed={40}
      />
    </Panel>
  );
}
