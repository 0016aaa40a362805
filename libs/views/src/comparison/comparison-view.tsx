import type { Comparison } from '@clearfall/contracts';
import { abs, formatCents, parseCents } from '@clearfall/money';
import { counted, LAYER_PHRASES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Amount } from '../elements/amount';
import type { Stat } from '../elements/stats';
import { Verdict } from '../elements/verdict';
import { shortAmount, ZERO } from '../format';
import { sortRows } from '../table/arrange';
import { runTitle, shownRuns } from './compared-runs';
import { Gaps, widestFirst } from './gaps';
import { LayerTotals } from './layer-totals';
import { largestChange, PartyChanges } from './party-changes';
import { RunList } from './run-list';

interface Change {
  party: string;
  run: string;
  cents: bigint;
}

/** From the largest rise to the largest fall. */
function changesOf({ parties }: Comparison): readonly Change[] {
  const all = parties.flatMap(({ party, change }) =>
    change.map((amount, index) => ({
      party,
      run: runTitle(index).toLowerCase(),
      cents: parseCents(amount ?? ZERO),
    })),
  );
  return sortRows(
    all.filter(({ cents }) => cents !== 0n),
    { title: 'Change', sortBy: ({ cents }) => cents },
    true,
  );
}

const moreOrLess = (cents: bigint): string =>
  `${shortAmount(formatCents(abs(cents)))} ${cents > 0n ? 'more' : 'less'}`;

function widestGapOf(runs: Comparison['runs']): string {
  const [gap] = widestFirst(
    runs.flatMap(({ result }, index) =>
      [...(result?.gaps?.layers ?? []), ...(result?.gaps?.parties ?? [])].map((row) => ({
        ...row,
        index,
      })),
    ),
  );
  if (!gap) return '';
  const who = 'layer' in gap ? LAYER_PHRASES[gap.layer] : gap.party;
  return ` By cycle ${gap.cycle}, ${moreOrLess(parseCents(gap.change))} has fallen on ${who} in ${runTitle(gap.index).toLowerCase()}.`;
}

function sentenceOf({ runs, baseline }: Comparison, largest: Change | undefined): string {
  if (baseline === undefined) return 'The rules reject every one of these runs.';
  const others = runs.filter(({ result }) => result).length - 1;
  const differing = runs.filter(({ result }) => result?.differs).length;
  if (others === 0) return 'The rules reject every run but the baseline.';
  if (differing === 0) return 'No run changes any charge, recovery or tear-up of the baseline.';
  const all = ['The other run', 'Both other runs'][others - 1] ?? `All ${others} other runs`;
  const which = differing === others ? all : `${differing} of the ${others} other runs`;
  const differ = `${which} ${differing === 1 ? 'differs' : 'differ'} from the baseline`;
  if (!largest) return `${differ}, though no member's final total changes.${widestGapOf(runs)}`;
  const { party, run, cents } = largest;
  return `${differ}. The largest change is ${party}'s, which pays ${moreOrLess(cents)} in ${run}.`;
}

function changeStat(label: string, change: Change | undefined): Stat {
  if (!change) return { label, value: 'None' };
  return {
    label,
    value: <Amount value={formatCents(change.cents)} short signed />,
    note: `${change.party}, in ${change.run}`,
  };
}

export function ComparisonView({ comparison }: { comparison: Comparison }): ReactNode {
  const { runs, parties } = comparison;
  const shown = shownRuns(comparison);
  const changes = changesOf(comparison);
  const [rise, fall] = [
    changes.find(({ cents }) => cents > 0n),
    changes.findLast(({ cents }) => cents < 0n),
  ];
  const largest = (rise?.cents ?? 0n) >= -(fall?.cents ?? 0n) ? rise : fall;
  const rejected = runs.filter(({ result }) => !result).length;
  return (
    <div className="stack">
      <Verdict
        sentence={sentenceOf(comparison, largest)}
        stats={[
          {
            label: 'Runs',
            value: runs.length,
            note: rejected > 0 ? `${counted(rejected, 'run')} rejected` : undefined,
          },
          {
            label: 'Parties whose final total changes',
            value: parties.filter((party) => largestChange(party) > 0n).length,
            note: `Of ${parties.length}, counting CME`,
          },
          changeStat('Largest rise', rise),
          changeStat('Largest fall', fall),
        ]}
      />
      <RunList comparison={comparison} />
      {shown.length > 0 && <LayerTotals runs={shown} />}
      {shown.length > 1 && <PartyChanges parties={parties} runs={shown} />}
      {shown.map(
        ({ title, result: { gaps } }) =>
          gaps && <Gaps key={title} gaps={gaps} run={title.toLowerCase()} />,
      )}
    </div>
  );
}
