// What one unit of a contract is worth, and what it has gained, in its own currency.
import type { Contract, Rates, SwapMarket } from '@clearfall/contracts';
import { known, reject } from '@clearfall/decider';
import { type Cents, contractValue } from '@clearfall/money';
import { swapCashFlow, SwapMarketError } from '@clearfall/swaps';

export interface Valuation {
  value: Cents;
  gain: Cents;
  /** A swap's gain is the sum of these. */
  parts?: { variation: Cents; coupons: Cents; priceAlignment: Cents };
}

export interface MarketMove {
  price: string | undefined;
  before: SwapMarket | undefined;
  after: SwapMarket | undefined;
}

/** A swap has no price: it gets its value from the curve, in the first cycle. */
export function openingValue(contract: Contract): Cents {
  return contract.swap ? 0n : contractValue(contract.price, contract.multiplier);
}

export function revalue(contract: Contract, previous: Cents, move: MarketMove): Valuation {
  if (contract.swap) return revalueSwap(contract, move);
  const value =
    move.price === undefined ? previous : contractValue(move.price, contract.multiplier);
  return { value, gain: value - previous };
}

/** IRS Manual, chapter 9: variation, coupons and price alignment interest. */
function revalueSwap({ id, swap }: Contract, { price, before, after }: MarketMove): Valuation {
  const clause = 'IRS Manual ch. 9';
  if (price !== undefined) reject({}, clause, `${id} is a swap: move the "curve", not its price`);
  try {
    const markets = [known(before, 'swap market'), known(after, 'swap market')] as const;
    const { value, ...parts } = swapCashFlow(known(swap, 'swap'), ...markets);
    return { value, gain: parts.variation + parts.coupons + parts.priceAlignment, parts };
  } catch (error) {
    if (error instanceof SwapMarketError) reject({}, clause, `${id}: ${error.message}`);
    throw error;
  }
}

/** Dollars per unit of the contract's currency. */
export function rateOf({ currency }: Contract, rates: Rates): string {
  return currency === 'USD' ? '1' : known(rates[currency], `rate for ${currency}`);
}
