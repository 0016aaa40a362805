// Which of one contract's positions end. Longs and shorts always end in equal number.
import { CLEARING_HOUSE, type Contract, type Holdings, type TornUp } from '@clearfall/contracts';
import { known } from '@clearfall/decider';
import { abs, splitProRata, sum, timesRoundedDown } from '@clearfall/money';
import type { State } from './state';

export interface Ending {
  /** For each of the contract's positions, the signed quantity that ends. */
  quantities: readonly number[];
  /** How many are taken pro rata from the accounts that stay, and how many those held. */
  taken: number;
  outOf: number;
}

export function endAll({ quantities }: Holdings): Ending {
  return { quantities, taken: 0, outOf: 0 };
}

/**
 * 802.B.8(b)(ii)(A): the leaving accounts' positions, or a share of them, end. They offset each
 * other first, and their net is taken from the opposite positions pro rata.
 */
export function endLineByLine(line: Holdings, leaving: ReadonlySet<number>, share = '1'): Ending {
  const quantities = line.quantities.map(() => 0);
  const ending = (sign: number): bigint => {
    const side = sideOf(line, sign, (account) => leaving.has(account));
    const count = timesRoundedDown(sum(side.sizes), share);
    end(quantities, side, count);
    return count;
  };
  const net = ending(1) - ending(-1);
  if (net === 0n) return { quantities, taken: 0, outOf: 0 };
  const opposite = sideOf(line, net > 0n ? -1 : 1, (account) => !leaving.has(account));
  end(quantities, opposite, abs(net));
  return { quantities, taken: Number(abs(net)), outOf: Number(sum(opposite.sizes)) };
}

/** Some of a contract's longs, or of its shorts: where they stand in it, and their sizes. */
export interface Side {
  sign: number;
  places: number[];
  sizes: bigint[];
}

export function sideOf(line: Holdings, sign: number, among: (account: number) => boolean): Side {
  const side: Side = { sign, places: [], sizes: [] };
  line.quantities.forEach((quantity, place) => {
    if (quantity * sign <= 0 || !among(line.accounts[place] ?? -1)) return;
    side.places.push(place);
    side.sizes.push(BigInt(quantity * sign));
  });
  return side;
}

export function end(quantities: number[], side: Side, count: bigint): void {
  const shares = splitProRata(count, side.sizes);
  side.places.forEach((place, i) => (quantities[place] = side.sign * Number(shares[i]) || 0));
}

/** Applies a way of ending to every contract that it has an answer for. */
export function endContracts(
  state: State,
  holdings: readonly Holdings[],
  endingOf: (contract: Contract, line: Holdings) => Ending | undefined,
): Pick<TornUp, 'lines' | 'rows'> {
  const lines: TornUp['lines'] = [];
  const rows: TornUp['rows'] = [];
  state.contracts.forEach((contract, c) => {
    const line = known(holdings[c], 'contract');
    const ending = endingOf(contract, line);
    if (!ending) return;
    let ended = 0;
    ending.quantities.forEach((quantity, place) => {
      if (quantity === 0) return;
      const { id: account, member: owner } = known(
        state.accounts[line.accounts[place] ?? -1],
        'account',
      );
      rows.push({
        account,
        contract: contract.id,
        quantity,
        owner,
        held: line.quantities[place] ?? 0,
      });
      ended += Math.max(quantity, 0);
    });
    if (ended > 0)
      lines.push({
        owner: CLEARING_HOUSE,
        contract: contract.id,
        ended,
        taken: ending.taken,
        outOf: ending.outOf,
      });
  });
  return { lines, rows };
}
