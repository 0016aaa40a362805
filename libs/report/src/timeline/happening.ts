import type { Happening, HappeningDetail, RunEvent, RunEventOf } from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';

/** For each type of event, what it adds to the timeline. */
export type Tellers = {
  [Type in RunEvent['type']]?: (event: RunEventOf<Type>) => Happening[];
};

type Facts<T> = Omit<T, 'kind' | 'text' | 'amount'> & { amount?: bigint };

/**
 * Takes the facts by name, so an event can be spread into them and no private row comes along.
 * Without an `owner` the sentence is public: it must name no member's position, bid or charge.
 */
export function happening(
  kind: Happening['kind'],
  text: string,
  facts: Facts<Happening>,
): Happening {
  return {
    kind,
    text,
    default: facts.default,
    waterfall: facts.waterfall,
    layer: facts.layer,
    unsold: facts.unsold || undefined,
    amount: facts.amount === undefined ? undefined : formatCents(facts.amount),
    due: facts.due && { date: facts.due.date, time: facts.due.time },
    clause: facts.clause,
    readings: facts.readings?.length ? facts.readings : undefined,
    owner: facts.owner,
    counterparty: facts.counterparty,
    details: facts.details?.length ? facts.details : undefined,
  };
}

/** A detail is always private. */
export function detail(
  text: string,
  { party, amount, owner, counterparty }: Facts<HappeningDetail> & { owner: string },
): HappeningDetail {
  const dollars = amount === undefined ? undefined : formatCents(amount);
  return { text, party, amount: dollars, owner, counterparty };
}
