import { addBusinessDays, type IsoDate } from '@clearfall/calendar';
import type { Parameters } from '@clearfall/contracts';
import { abs, type Cents, sumOf, toFraction } from '@clearfall/money';
import { largestFirst } from './size-fund';

interface Change {
  before: Cents;
  after: Cents;
  triggered: boolean;
}

/** 8G07.4: how long a withdrawing member's customers have to close out or transfer. */
const CUSTOMER_NOTICE_DAYS = 10;

/** Above zero if `change` is more than `ratio` of `base`, and zero if it is just that. */
function beyond(change: Cents, ratio: string, base: Cents): bigint {
  const [numerator, denominator] = toFraction(ratio);
  return change * denominator - base * numerator;
}

function risesByAtLeast(before: Cents, after: Cents, ratio: string): boolean {
  return after > before && beyond(after - before, ratio, before) >= 0n;
}

export type Recalculation = Change;

/** 8G07.2: the fund may be sized before its month is up if the two largest move by more than 10%. */
export function recalculation(
  previous: readonly { id: string; stressLoss: Cents }[],
  twoLargest: Cents,
  { irsRecalculationTrigger }: Parameters,
): Recalculation {
  const before = sumOf(largestFirst(previous).slice(0, 2), ({ stressLoss }) => stressLoss);
  const triggered = beyond(abs(twoLargest - before), irsRecalculationTrigger, before) > 0n;
  return { before, after: twoLargest, triggered };
}

export interface BusinessChange extends Change {
  depositDue?: IsoDate;
}

/** 8G07.3: a change in business that raises a member's bond by 10% or more. */
export function businessChange(
  { before, after }: { before: Cents; after: Cents },
  notice: IsoDate,
  { irsBusinessChangeTrigger, irsDepositDays }: Parameters,
): BusinessChange {
  return risesByAtLeast(before, after, irsBusinessChangeTrigger)
    ? { before, after, triggered: true, depositDue: addBusinessDays(notice, irsDepositDays) }
    : { before, after, triggered: false };
}

export interface MethodologyChange extends Change {
  effective?: IsoDate;
  /** When a member that gives notice of withdrawal at once may liquidate its customers. */
  customersLiquidatedAfter?: IsoDate;
}

/**
 * 8G07.4: a new method that adds 15% to the fund and assessments together waits 20 Business Days.
 * Where the law requires it, the IRS Risk Committee may name an earlier date, but not under two.
 */
export function methodologyChange(
  { before, after }: { before: Cents; after: Cents },
  { notice, requiredBy }: { notice: IsoDate; requiredBy?: IsoDate },
  { irsMethodologyTrigger, irsMethodologyDays, irsDepositDays }: Parameters,
): MethodologyChange {
  if (!risesByAtLeast(before, after, irsMethodologyTrigger)) {
    return { before, after, triggered: false };
  }
  const usual = addBusinessDays(notice, irsMethodologyDays);
  const soonest = addBusinessDays(notice, irsDepositDays);
  const required = requiredBy !== undefined && requiredBy < soonest ? soonest : requiredBy;
  return {
    before,
    after,
    triggered: true,
    effective: required !== undefined && required < usual ? required : usual,
    customersLiquidatedAfter: addBusinessDays(notice, CUSTOMER_NOTICE_DAYS),
  };
}
