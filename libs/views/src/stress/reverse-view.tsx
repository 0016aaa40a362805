import type { CoverTwo, ReverseReport } from '@clearfall/contracts';
import { counted, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Amount } from '../elements/amount';
import { Panel } from '../elements/panel';
import type { Stat } from '../elements/stats';
import { useUnit } from '../elements/unit';
import { Verdict } from '../elements/verdict';
import { shortAmount } from '../format';
import { amountColumn, type Column } from '../table/column';
import { DataTable } from '../table/data-table';
import { Frontier, ShockFrontiers } from './frontier';
import { STAGES, times } from './stages';
import { openColumns, type OpenTrial, TRIAL_COLUMNS } from './trials';

function coverSentence({ waterfall, covered, margin }: CoverTwo): string {
  const fund = `The ${WATERFALL_NAMES[waterfall]} fund`;
  return covered
    ? `${fund} covers any two defaults under these shocks, with ${shortAmount(margin)} to spare.`
    : `${fund} does not cover two defaults under these shocks: it is ${shortAmount(margin.replace('-', ''))} short.`;
}

function stageStats({ smallest, searchedTo, waterfalls }: ReverseReport): Stat[] {
  return STAGES.map(({ stage, name }) => {
    const [point] = smallest
      .filter((each) => each.stage === stage)
      .sort((a, b) => Number(a.multiple) - Number(b.multiple));
    if (!point) return { label: name, value: `over ${searchedTo}×` };
    const where = waterfalls.length > 1 ? ` in ${WATERFALL_NAMES[point.waterfall]}` : '';
    return {
      label: name,
      value: times(point.multiple),
      note: `${point.shock}, ${counted(point.defaultCount, 'default')}${where}`,
      alarming: stage !== 'fund-reached' && Number(point.multiple) <= 1,
    };
  });
}

function CoverTwoTable({ rows, onOpen }: { rows: CoverTwo[]; onOpen: OpenTrial }): ReactNode {
  const { millions, control } = useUnit(rows.flatMap(({ resources, loss }) => [resources, loss]));
  const columns: Column<CoverTwo>[] = [
    {
      title: 'Waterfall',
      cell: ({ waterfall }) => WATERFALL_NAMES[waterfall],
      wideOnly: rows.length === 1,
    },
    {
      ...amountColumn<CoverTwo>('Resources', ({ resources }) => resources, { millions }),
      wideOnly: true,
    },
    amountColumn('Loss', ({ loss }) => loss, { millions }),
    {
      title: 'Margin',
      figure: true,
      cell: ({ margin }) => (
        <strong>
          <Amount value={margin} millions={millions} signed />
        </strong>
      ),
    },
    ...TRIAL_COLUMNS,
    ...openColumns(onOpen),
  ];
  return (
    <Panel
      title="Cover two"
      lead="The pair, of all members, and the shock, as it is, that leave the least of the CME contribution and the survivors' deposits."
      actions={control}
    >
      <DataTable label="Cover two" rows={rows} columns={columns} />
    </Panel>
  );
}

export function ReverseView({
  report,
  onOpen,
}: {
  report: ReverseReport;
  onOpen: OpenTrial;
}): ReactNode {
  const { coverTwo, shocks, maxDefaultCount, waterfalls } = report;
  if (coverTwo.length + report.smallest.length === 0) {
    return (
      <p className="notice info">
        Either no stage is passed by {report.searchedTo} times any shock, or this is a member's
        view, from which the frontier is withheld.
      </p>
    );
  }
  const sentence =
    coverTwo.map(coverSentence).join(' ') ||
    `The smallest multiple of ${counted(shocks, 'shock')} that passes each stage, with up to ${counted(maxDefaultCount, 'default')}.`;
  return (
    <>
      <Verdict sentence={sentence} stats={stageStats(report)} />
      {waterfalls.map((waterfall) => (
        <Frontier key={waterfall} report={report} waterfall={waterfall} onOpen={onOpen} />
      ))}
      {coverTwo.length > 0 && <CoverTwoTable rows={coverTwo} onOpen={onOpen} />}
      {waterfalls.map((waterfall) => (
        <ShockFrontiers key={waterfall} report={report} waterfall={waterfall} />
      ))}
    </>
  );
}
