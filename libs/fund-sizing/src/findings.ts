// The triggers of 8G07, each with its arithmetic and its dates.
import type { IsoDate } from '@clearfall/calendar';
import { CLEARING_HOUSE, type Parameters } from '@clearfall/contracts';
import { type Cents, Decimal, formatCents } from '@clearfall/money';
import type { BusinessChange, MethodologyChange, Recalculation } from '@clearfall/waterfall';
import { dollars } from '@clearfall/wording';

export interface Finding {
  clause: string;
  triggered: boolean;
  before: string;
  after: string;
  /** The deposit's due date, or the day on which a new method takes effect. */
  date?: IsoDate;
  text: string;
  owner?: string;
}

/** `12.5%`. It is cut short, not rounded, so that it never seems to meet a trigger that it misses. */
export function percent(ratio: string | Decimal, places = 4): string {
  return `${new Decimal(ratio).times(100).toDecimalPlaces(places, Decimal.ROUND_DOWN).toFixed()}%`;
}

function finding(
  clause: string,
  { before, after, triggered }: { before: Cents; after: Cents; triggered: boolean },
  subject: string,
  consequence: string,
): Finding {
  const change = before > 0n ? new Decimal(`${after - before}`).dividedBy(`${before}`) : undefined;
  const size = change ? ` (${change.isNegative() ? '' : '+'}${percent(change)})` : '';
  const text = `${subject} went from ${dollars(before)} to ${dollars(after)}${size}. ${consequence}`;
  return { clause, triggered, before: formatCents(before), after: formatCents(after), text };
}

export function recalculationFinding(change: Recalculation, parameters: Parameters): Finding {
  const trigger = percent(parameters.irsRecalculationTrigger);
  const consequence = change.triggered
    ? `That is more than ${trigger}, so the fund may be sized again before its month is up.`
    : `That is not more than ${trigger}, so only the monthly calculation is allowed.`;
  return {
    ...finding('8G07.2', change, 'The two largest losses', consequence),
    owner: CLEARING_HOUSE,
  };
}

export function businessFinding(
  member: string,
  change: BusinessChange,
  parameters: Parameters,
): Finding {
  const trigger = percent(parameters.irsBusinessChangeTrigger);
  const date = change.depositDue;
  const consequence = date
    ? `That is a rise of ${trigger} or more, so any further deposit is due by ${date}.`
    : `That is no rise of ${trigger}, so it calls for no deposit of its own.`;
  const subject = `With the change in its business, ${member}'s bond`;
  return {
    ...finding('8G07.3', change, subject, consequence),
    ...(date && { date }),
    owner: member,
  };
}

export function methodologyFinding(change: MethodologyChange, parameters: Parameters): Finding {
  const trigger = percent(parameters.irsMethodologyTrigger);
  const date = change.effective;
  const consequence = date
    ? `That is a rise of ${trigger} or more, so it takes effect, and deposits are due, on ${date}. ` +
      'A member may give notice of withdrawal at once. If it tells its customers today, it may ' +
      `liquidate what they leave open after ${change.customersLiquidatedAfter}.`
    : `That is no rise of ${trigger}, so it is not delayed.`;
  const subject = 'With the new method, the fund and assessments';
  return { ...finding('8G07.4', change, subject, consequence), ...(date && { date }) };
}
