import { type AccountClass, CurveInstrument, type Waterfall } from '@clearfall/contracts';
import { SWITCH_NAMES } from '@clearfall/rulebook';
import type { Dice } from './dice';

/** One from each span of time in which the rules stood still, and the withdrawn proposal. */
export const RULEBOOKS = [
  '2011-03-02',
  '2013-01-02',
  '2014-proposal',
  '2015-09-01',
  '2016-12-12',
  '2017-09-21',
  '2019-11-06',
  '2021-03-08',
  '2024-12-30',
  '2024-12-31',
];

export interface AccountRow {
  id: string;
  member: string;
  class: AccountClass;
  waterfall: Waterfall;
}

export type RandomBook = ReturnType<typeof randomBook>;

const ACCOUNTS: [suffix: string, AccountClass, Waterfall, percent: number][] = [
  ['h1', 'house', 'base', 90],
  ['h2', 'house', 'base', 25],
  ['f1', 'futures-customer', 'base', 45],
  ['f2', 'futures-customer', 'base', 30],
  ['s1', 'swaps-customer', 'base', 40],
  ['hi', 'house', 'irs', 75],
  ['i1', 'swaps-customer', 'irs', 40],
  ['i2', 'swaps-customer', 'irs', 15],
];

const SWAP = {
  id: 'W',
  waterfall: 'irs' as Waterfall,
  swap: { notional: '1000', fixedRate: '4', start: '2025-09-17', end: '2030-09-17' },
};
const SWAP_MARKET = {
  date: '2025-01-31',
  curve: Object.fromEntries(
    CurveInstrument.options.map((name) => [name, name.startsWith('ED') ? '96' : '4']),
  ),
};

/** Resources are in hundreds of dollars and moves in thousands, so that losses reach every layer. */
export function randomBook(dice: Dice) {
  const rulebook = dice.chance(35) ? '2024-12-31' : dice.pick(RULEBOOKS);
  const classes = dice.chance(30) ? ['base', 'energy', 'metals'] : [];
  const ids = dice.times(3, 6, (index) => 'ABCDEF'.charAt(index));
  const members = ids.map((id) => randomMember(dice, id, ids, classes));
  const accounts = ids.flatMap((member) =>
    ACCOUNTS.filter(
      ([suffix, , , percent]) => (member < 'C' && suffix === 'h1') || dice.chance(percent),
    ).map(([suffix, accountClass, waterfall]) => ({
      id: `${member}-${suffix}`,
      member,
      class: accountClass,
      waterfall,
      performanceBond: dice.maybe(80, () => dice.amount(dice.pick([200, 2000]))),
      excessBond: dice.maybe(15, () => dice.amount(100)),
      productClass: waterfall === 'base' ? dice.pick(classes) : undefined,
      customer: suffix === 's1' || suffix === 'i1' ? `customer of ${member}` : undefined,
    })),
  );
  const contracts = (['X', 'Y', 'Z', 'S', 'T'] as const).map((id) => ({
    id,
    product: id === 'Y' ? 'X' : id,
    multiplier: dice.pick(['1', '2.5', '10', '0.333']),
    price: '100',
    waterfall: (id < 'X' ? 'irs' : 'base') as Waterfall,
    currency: id === 'Z' || id === 'T' ? 'EUR' : 'USD',
    productClass: id < 'X' ? undefined : dice.pick(classes),
  }));
  const swaps = dice.chance(8) ? [SWAP] : [];
  return {
    rulebook,
    overrides: {
      baseContribution: dice.amount(300),
      irsContribution: dice.amount(300),
      irsCoolingOffDays: dice.maybe(40, () => 4),
    },
    readings: Object.fromEntries(dice.some(SWITCH_NAMES, 15).map((name) => [name, true])),
    rates: { EUR: '1.0853' },
    members,
    accounts,
    contracts: [...contracts, ...swaps],
    swapMarket: swaps.length > 0 ? SWAP_MARKET : undefined,
    positions: [...contracts, ...swaps].flatMap(({ id, waterfall }) =>
      randomPositions(
        dice,
        id,
        accounts.filter((account) => account.waterfall === waterfall),
      ),
    ),
  };
}

function randomMember(dice: Dice, id: string, ids: string[], classes: string[]) {
  const parts = classes.slice(1).map((name) => [name, dice.between(0, 60)] as const);
  const alternate = parts.reduce((sum, [, part]) => sum + part, 0);
  const baseFund = dice.maybe(90, () => (Number(dice.amount(150)) + alternate).toFixed(2));
  return {
    id,
    kind: dice.maybe(6, () => dice.pick(['participating-exchange', 'partner-clearing-house'])),
    baseFund,
    baseFundByClass: baseFund && parts.length > 0 ? Object.fromEntries(parts) : undefined,
    irsFund: dice.maybe(85, () => dice.amount(300)),
    irsMaxAssessment: dice.maybe(85, () => dice.amount(200)),
    baseExcessDeposit: dice.maybe(10, () => dice.amount(50)),
    irsExcessDeposit: dice.maybe(10, () => dice.amount(50)),
    otherAssets: dice.maybe(20, () => dice.amount(200)),
    affiliateGuarantee: dice.maybe(10, () => dice.amount(100)),
    liquidity: dice.maybe(20, () => dice.amount(300)),
    carries: dice.maybe(10, () => ({ [dice.pick(ids.filter((other) => other !== id))]: '0.3' })),
  };
}

function randomPositions(dice: Dice, contract: string, accounts: AccountRow[]) {
  // E and F hold nothing, so that somebody is free to withdraw.
  const holders = dice.some(
    accounts.filter(({ member }) => member !== 'F' && member !== 'E'),
    55,
  );
  const quantities = holders.slice(1).map(() => dice.between(-40, 40));
  quantities.unshift(0 - quantities.reduce((sum, quantity) => sum + quantity, 0));
  return holders.map(({ id }, index) => ({ account: id, contract, quantity: quantities[index]! }));
}
