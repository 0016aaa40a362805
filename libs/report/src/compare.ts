import {
  CLEARING_HOUSE,
  type ComparedParty,
  type ComparedRun,
  type Comparison,
  LAYERS,
  type Report,
  type Rules,
} from '@clearfall/contracts';
import { formatCents, inIdOrder, parseCents, sumOf } from '@clearfall/money';
import { type Difference, differenceOf, movesOf, NO_DIFFERENCE } from './compare-cycles';
import { gapsBetween } from './compare-gaps';
import { rulesOf } from './rules';

/** One of the runs to compare: its report, or why its rules rejected the scenario. */
export type Variant = { label: string; description?: string } & (
  { report: Report } | { rejected: string; rules: Rules }
);

function resultOf(report: Report, difference: Difference): ComparedRun['result'] {
  const layers = LAYERS.map((layer) => {
    const rows = report.layers.filter((row) => row.layer === layer);
    return { layer, used: formatCents(sumOf(rows, ({ used }) => parseCents(used))) };
  });
  return {
    outcome: report.outcome,
    layers,
    uncovered: report.uncovered,
    positionsTornUp: report.tearUps.length,
    ...difference,
  };
}

function netByParty({ members, parties }: Report): Map<string, string> {
  const house = parties.find(({ kind }) => kind === 'clearing-house');
  const nets = members.map(({ member, net }): [string, string] => [member, net]);
  return new Map([...nets, [CLEARING_HOUSE, house?.net ?? '0.00']]);
}

function partyRows(reports: (Report | undefined)[], baseline: number): ComparedParty[] {
  const nets = reports.map((report) => report && netByParty(report));
  const members = reports.flatMap((report) => report?.members ?? []);
  const names = new Map(members.map(({ member, name }) => [member, name]));
  const ids = new Set(nets.flatMap((net) => [...(net?.keys() ?? [])]));
  return inIdOrder(ids, (id) => id).map((party) => {
    // A member that one scenario does not have pays nothing in it.
    const net = nets.map((byParty) => (byParty ? (byParty.get(party) ?? '0.00') : null));
    const before = parseCents(net[baseline] ?? '0.00');
    const change = net.map((amount) => amount && formatCents(parseCents(amount) - before));
    const owner = party === CLEARING_HOUSE ? undefined : party;
    return { party, name: names.get(party), net, change, owner };
  });
}

/** Sets runs side by side, against the first that was not rejected. */
export function compareRuns(variants: readonly Variant[]): Comparison {
  const reports = variants.map((variant) => ('report' in variant ? variant.report : undefined));
  const baseline = reports.findIndex((report) => report !== undefined);
  const baselineReport = reports[baseline];
  const baselineMoves = baselineReport ? movesOf(baselineReport) : [];
  const against = (report: Report): Difference => {
    if (!baselineReport || report === baselineReport) return NO_DIFFERENCE;
    const uncoveredAlike = report.uncovered === baselineReport.uncovered;
    const difference = differenceOf(baselineMoves, movesOf(report), uncoveredAlike);
    return {
      ...difference,
      gaps: difference.differs ? gapsBetween(baselineReport, report) : undefined,
    };
  };
  return {
    baseline: baseline < 0 ? undefined : baseline,
    runs: variants.map((variant, index) => ({
      label: variant.label,
      description: variant.description,
      name: reports[index]?.name,
      hash: reports[index]?.input?.hash,
      rules: 'report' in variant ? variant.report.rules : rulesOf(variant.rules),
      rejected: 'rejected' in variant ? variant.rejected : undefined,
      result: 'report' in variant ? resultOf(variant.report, against(variant.report)) : undefined,
    })),
    parties: partyRows(reports, baseline),
  };
}
