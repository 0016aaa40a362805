import { BadInput, type ReadSettings, type Source } from '@clearfall/input';
import { Decimal } from '@clearfall/money';
import { type FileAccount, type FileContract, readPositions } from '@clearfall/position-formats';

/** A member's own side of the market. */
export interface OwnBook {
  /** As the scenario must spell it. */
  path: string;
  settings: ReadSettings;
  accounts: FileAccount[];
  contracts: (FileContract & { net: number })[];
}

export async function readOwnBook(
  source: Source,
  path: string,
  settings: ReadSettings,
): Promise<OwnBook> {
  const nets = new Map<string, number>();
  const { format, accounts, contracts } = await readPositions(
    source,
    settings,
    (_, { id }, quantity) => {
      nets.set(id, (nets.get(id) ?? 0) + quantity);
    },
  );
  if (format === 'irs-trade-register') {
    const hint = 'name it under "positions" in a scenario with IRS deposits and "rates"';
    const cause = 'is an IRS trade register, and the clearing house built here is Base';
    throw new BadInput([{ file: source.name, cause, hint }]);
  }
  const withNets = contracts.map((contract) => ({ ...contract, net: nets.get(contract.id) ?? 0 }));
  return { path, settings, accounts, contracts: withNets };
}

export function isPriced({ price, multiplier }: FileContract): boolean {
  return price !== undefined && multiplier !== undefined;
}

/** Haircuts fall on gains, so the costly move is the one in the holder's favour. */
export function movedInFavour(
  { price = '0', net }: OwnBook['contracts'][number],
  move: string,
): string {
  return new Decimal(price).abs().times(move).times(Math.sign(net)).plus(price).toFixed();
}

export function foreignCurrencies(book: OwnBook | undefined): string[] {
  const currencies = new Set(book?.contracts.map(({ currency = 'USD' }) => currency));
  return [...currencies].filter((currency) => currency !== 'USD');
}
