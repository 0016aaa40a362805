import type { ReportPayment } from '@clearfall/contracts';
import { groupBy } from '@clearfall/decider';
import { formatCents, parseCents, sumOf } from '@clearfall/money';
import { WATERFALL_NAMES } from '@clearfall/wording';

export interface CallLine {
  call: ReportPayment;
  title: string;
}

const DEPOSITS = {
  subordinated: 'Subordinated deposit',
  unranked: 'Deposit',
  seniorized: 'Seniorized deposit',
};

function kindOf({ layer, amount, rank }: ReportPayment): string {
  const kind = layer === 'assessment' ? 'Assessment' : DEPOSITS[rank ?? 'unranked'];
  if (amount.startsWith('-')) return `${kind} paid back`;
  return layer === 'assessment' ? kind : `${kind} to replenish`;
}

/** One cycle's calls. A loss that grows within it, as by a winning bid, is called for again. */
export function callLines(calls: readonly ReportPayment[]): CallLine[] {
  const causeOf = (call: ReportPayment): string =>
    `${call.default}'s ${WATERFALL_NAMES[call.waterfall]} default`;
  const keyOf = (call: ReportPayment): string =>
    JSON.stringify([call.party, kindOf(call), causeOf(call)]);
  const alike = groupBy(calls, keyOf);
  const severalCauses = new Set(calls.map(causeOf)).size > 1;
  return calls.map((call) => {
    const same = alike.get(keyOf(call)) ?? [];
    const place = same.length > 1 ? ` ${same.indexOf(call) + 1} of ${same.length}` : '';
    return { call, title: kindOf(call) + place + (severalCauses ? `, for ${causeOf(call)}` : '') };
  });
}

/** Net of paybacks, for each layer that has more than one call. */
export function callTotals(calls: readonly ReportPayment[]): { title: string; amount: string }[] {
  return [...groupBy(calls, ({ layer }) => layer)]
    .filter(([, rows]) => rows.length > 1)
    .map(([layer, rows]) => ({
      title: `${layer === 'assessment' ? 'Assessments' : 'Deposits'} in all`,
      amount: formatCents(sumOf(rows, ({ amount }) => parseCents(amount))),
    }));
}
