import type {
  Happening,
  HappeningDetail,
  Report,
  ReportCycle,
  ReportPayment,
} from '@clearfall/contracts';
import { inGroup } from '../groups';
import type { Figure } from '../place';
import type { ReportSoFar } from '../so-far';
import { kindReader } from '../totals-so-far';

export type Selection = Pick<Report, 'charges' | 'recoveries' | 'tearUps' | 'closeOutValues'>;

export function inDefaultOf(
  figure: Figure,
): (row: { default?: string; waterfall?: string }) => boolean {
  return (row) =>
    (!figure.default || row.default === figure.default) &&
    (!figure.waterfall || row.waterfall === figure.waterfall);
}

export const isWholeParty = ({ party, layer, waterfall, ...figure }: Figure): boolean =>
  Boolean(party) && !layer && !waterfall && !figure.default && !figure.contract && !figure.group;

/** The rows behind a figure. A member's are those of its accounts too. */
export function select(report: ReportSoFar, figure: Figure): Selection {
  const { party, group, layer, contract } = figure;
  const isOwn = (id: string, owner?: string): boolean => !party || id === party || owner === party;
  if (contract) {
    const tearUps = report.tearUps.filter(
      (row) => row.contract === contract && isOwn(row.account, row.owner),
    );
    return { charges: [], recoveries: [], tearUps, closeOutValues: [] };
  }
  const inDefault = inDefaultOf(figure);
  const isListed = group && inGroup(report, group, figure.filter);
  const kindOf = layer === 'customers' && kindReader(report);
  const inLayer = (row: ReportPayment): boolean =>
    kindOf ? kindOf(row) === 'customer' : row.layer === layer;
  const payments = (rows: ReportPayment[], anyLayer: boolean): ReportPayment[] =>
    rows.filter(
      (row) =>
        isOwn(row.party, row.owner) &&
        inDefault(row) &&
        (anyLayer || inLayer(row)) &&
        (!isListed || isListed(row)),
    );
  const whole = isWholeParty(figure);
  return {
    charges: payments(report.charges, !layer),
    recoveries: payments(report.recoveries, !layer || layer === 'recovered'),
    tearUps: whole ? report.tearUps.filter((row) => isOwn(row.account, row.owner)) : [],
    closeOutValues: whole ? report.closeOutValues.filter((row) => isOwn(row.party, row.owner)) : [],
  };
}

export function keeping(
  timeline: readonly ReportCycle[],
  keep: (happening: Happening) => Happening | undefined,
): ReportCycle[] {
  return timeline
    .map((cycle) => ({
      ...cycle,
      happenings: cycle.happenings.flatMap((each) => keep(each) ?? []),
    }))
    .filter(({ happenings }) => happenings.length > 0);
}

/** What concerns a party beside its charges, such as its bids and its replenishments. */
export function concerning(timeline: readonly ReportCycle[], party: string): ReportCycle[] {
  const concerns = (row: HappeningDetail): boolean =>
    [row.party, row.owner, row.counterparty].includes(party);
  return keeping(timeline, (happening) => {
    const details = happening.details?.filter(concerns) ?? [];
    const declared = happening.kind === 'default' && happening.default === party;
    const wanted = concerns(happening) || declared || details.length > 0;
    return wanted && happening.kind !== 'charge' ? { ...happening, details } : undefined;
  });
}
