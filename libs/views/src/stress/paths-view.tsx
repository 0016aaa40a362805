import { type Frequency, type PathsReport, SWEPT_LAYERS } from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { RangeBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { TONE_NAMES } from '../charts/tones';
import { Amount } from '../elements/amount';
import { Panel } from '../elements/panel';
import type { Stat } from '../elements/stats';
import { useUnit } from '../elements/unit';
import { Verdict } from '../elements/verdict';
import { chance, exactAmount } from '../format';
import { amountColumn, chartColumn, type Column, countColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import { MEMBER } from './payments';
import { OpenButton } from './trials';

type Member = PathsReport['members'][number];
type Event = Frequency & { name: string };

interface Props {
  report: PathsReport;
  onOpen?: (path: number) => void;
}

const interval = ({ low, high }: Frequency): string => `${chance(low)} to ${chance(high)}`;

function Frequencies({ report }: Props): ReactNode {
  const rows: Event[] = [
    ...SWEPT_LAYERS.map((layer) => ({ name: TONE_NAMES[layer], ...report.reached[layer] })),
    { name: 'A missed assessment', ...report.missedAssessments },
    { name: 'A haircut window', ...report.haircutWindows },
    { name: 'A tear-up', ...report.tearUps },
  ];
  const most = largestSize(rows, ({ high }) => high);
  const columns: Column<Event>[] = [
    { title: 'Layer or event', cell: ({ name }) => name },
    chartColumn('Chart', ({ low, value, high }) => (
      <RangeBar low={low} value={value} high={high} most={most} />
    )),
    { ...countColumn<Event>('Paths', ({ paths }) => paths), wideOnly: true },
    { title: 'Share', figure: true, cell: ({ value }) => <strong>{chance(value)}</strong> },
    { title: '95% interval', figure: true, cell: interval },
  ];
  return (
    <Panel
      title="How often"
      lead="The paths that reach each layer or event. The intervals measure sampling error only."
    >
      <DataTable label="Paths by layer and event" rows={rows} columns={columns} />
    </Panel>
  );
}

function Costs({ report: { members }, onOpen }: Props): ReactNode {
  const { millions, control } = useUnit(members.map(({ worstAmount }) => worstAmount));
  const most = largestSize(members, ({ worstAmount }) => sizeOf(worstAmount));
  const estimate = (
    title: string,
    field: 'mean' | 'median' | 'percentile95' | 'percentile99',
  ): Column<Member> => ({
    ...amountColumn<Member>(title, (row) => row[field].value),
    wideOnly: field !== 'mean',
    cell: ({ [field]: { value, low, high } }) => (
      <Amount
        value={value}
        millions={millions}
        dash
        note={`95% interval: ${exactAmount(low)} to ${exactAmount(high)}`}
      />
    ),
  });
  const columns: Column<Member>[] = [
    MEMBER,
    chartColumn('Chart', ({ median, mean, worstAmount }) => (
      <RangeBar
        low={sizeOf(median.value)}
        value={sizeOf(mean.value)}
        high={sizeOf(worstAmount)}
        most={most}
      />
    )),
    {
      title: 'How often',
      figure: true,
      cell: ({ chanceOfPaying }) => (
        <span title={interval(chanceOfPaying)}>{chance(chanceOfPaying.value)}</span>
      ),
      sortBy: ({ chanceOfPaying }) => chanceOfPaying.value,
    },
    estimate('Mean', 'mean'),
    estimate('Median', 'median'),
    estimate('95th percentile', 'percentile95'),
    estimate('99th percentile', 'percentile99'),
    amountColumn('Worst', ({ worstAmount }) => worstAmount, { millions }),
    {
      title: 'Worst path',
      figure: true,
      cell: ({ worstPath: path }) =>
        path && (
          <>
            {path} {onOpen && <OpenButton what={`path ${path}`} onClick={() => onOpen(path)} />}
          </>
        ),
    },
  ];
  return (
    <Panel
      title="What each member pays as a survivor"
      lead={
        <>
          <span className="wide-only">
            A line runs from the median to the worst, and its dot is the mean.{' '}
          </span>
          A percentile is at most 1.6% high.
        </>
      }
      actions={control}
    >
      <DataTable
        label="Costs by member"
        rows={members}
        columns={columns}
        sortedBy={{ title: 'Mean', descending: true }}
      />
    </Panel>
  );
}

export function PathsView({ report, onOpen }: Props): ReactNode {
  const { paths, days, defaultCount, reached, tearUps } = report;
  const stat = (label: string, frequency: Frequency): Stat => ({
    label,
    value: chance(frequency.value),
    note: `95% interval: ${interval(frequency)}`,
  });
  const over = `Over ${counted(paths, 'path')} of ${counted(days, 'day')} with ${counted(defaultCount, 'default')}`;
  return (
    <>
      <Verdict
        sentence={`${over}, the guaranty fund is drawn on in ${chance(reached['guaranty-fund'].value)}, and members are assessed in ${chance(reached.assessment.value)}.`}
        stats={[
          stat('Reach assessments', reached.assessment),
          stat('Reach gains haircuts', reached['gains-haircut']),
          stat('End in a tear-up', tearUps),
          {
            ...stat('Leave a loss uncovered', reached.uncovered),
            alarming: reached.uncovered.paths > 0,
          },
        ]}
      />
      <Frequencies report={report} />
      <Costs report={report} onOpen={onOpen} />
    </>
  );
}
