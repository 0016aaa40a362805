import type { SweepReport } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { counted, grouped } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Amount } from '../elements/amount';
import type { Stat } from '../elements/stats';
import { Verdict } from '../elements/verdict';
import { chance, shortAmount, ZERO } from '../format';
import { sortRows } from '../table/arrange';
import { PairMap } from './pair-map';
import { Distribution, Reach, WorstCases, WorstTrials } from './sweep-tables';
import { type OpenTrial, trialName } from './trials';

function sentenceOf({ trials, reached, worstTrials: [worst] }: SweepReport): string {
  const inSoMany = (count: number): string => (count === 0 ? 'none' : grouped(count));
  const fund = `The guaranty fund is drawn on in ${inSoMany(reached['guaranty-fund'])} of ${counted(trials, 'trial')}`;
  const reach =
    reached['guaranty-fund'] + reached.assessment === 0
      ? `${fund}.`
      : `${fund}, and members are assessed in ${inSoMany(reached.assessment)}.`;
  return worst
    ? `${reach} The worst is ${trialName(worst)}: ${shortAmount(worst.loss)} is lost beyond collateral.`
    : reach;
}

function statsOf(report: SweepReport): Stat[] {
  const {
    trials,
    shocks,
    sets,
    defaultCount,
    reached,
    worstTrials: [worst],
  } = report;
  const [hardest] = sortRows(
    report.worst,
    { title: 'Pays', sortBy: ({ amount }) => parseCents(amount) },
    true,
  );
  return [
    {
      label: 'Trials',
      value: grouped(trials),
      note: `${counted(shocks, 'shock')} × ${counted(sets, 'set')} of ${counted(defaultCount, 'defaulter')}`,
    },
    ...(worst
      ? [
          {
            label: 'Largest loss',
            value: <Amount value={worst.loss} short />,
            note: `Beyond the defaulters' collateral${worst.knockOnLoss === ZERO ? '' : `, before ${shortAmount(worst.knockOnLoss)} from knock-on defaults`}`,
          },
        ]
      : []),
    ...(hardest
      ? [
          {
            // A member's view has no worst trial, and no worst case but its own.
            label: worst ? 'Most that a survivor pays' : 'Worst case',
            value: <Amount value={hardest.amount} short />,
            note: `${hardest.member}, without its customers' haircuts`,
          },
        ]
      : []),
    {
      label: 'Trials with a loss uncovered',
      value: grouped(reached.uncovered),
      note: `${chance(reached.uncovered / trials)} of all`,
      alarming: reached.uncovered > 0,
    },
  ];
}

export function SweepView({
  report,
  onOpen,
}: {
  report: SweepReport;
  onOpen: OpenTrial;
}): ReactNode {
  const { statistics } = report;
  return (
    <>
      <Verdict sentence={sentenceOf(report)} stats={statsOf(report)} />
      <Reach report={report} />
      <WorstCases report={report} onOpen={onOpen} />
      {statistics && <PairMap statistics={statistics} onOpen={onOpen} />}
      <WorstTrials report={report} onOpen={onOpen} />
      {statistics && <Distribution members={statistics.members} />}
    </>
  );
}
