import type { Position } from '@clearfall/contracts';
import { Tally } from '../arithmetic';
import type { Books } from '../books';

/** Ends some positions and opens others. Longs equal shorts before, so each contract's changes net to zero. */
export function changePositions(
  books: Books,
  clause: string,
  ended: readonly Position[],
  taken: readonly Position[],
): void {
  const { register } = books;
  const nets = new Tally();
  const change = ({ account, contract, quantity }: Position, sign: 1 | -1): void => {
    const [holder, line] = [register.holder(account), register.lines.get(contract)];
    if (!holder || holder.waterfall !== line?.contract.waterfall) {
      return books.find('positions', clause, `${account} cannot hold ${contract}`);
    }
    if (sign > 0 && books.funds[holder.waterfall].hasLeft(holder.member))
      books.find('positions', clause, `${account} takes ${contract} after its member has left`);
    const held = line.holders.get(holder) ?? 0;
    if (sign < 0 && (held * quantity < 0 || Math.abs(quantity) > Math.abs(held))) {
      books.find(
        'positions',
        clause,
        `${quantity} ${contract} of ${account} end, where it holds ${held}`,
      );
    }
    register.move(line, holder, sign * quantity);
    nets.add(contract, BigInt(sign * quantity));
  };
  for (const position of ended) change(position, -1);
  for (const position of taken) change(position, 1);
  for (const [contract, net] of nets) {
    books.find('positions', clause, `the longs and shorts of ${contract} differ by ${net}`);
  }
}
