import { parseCents } from '@clearfall/money';
import { counted, dollars, listed, percent, WATERFALL_NAMES } from '@clearfall/wording';
import type { WrittenEvent } from './state';

type EventOf<Type> = Extract<WrittenEvent, { type: Type }>;

export const inDollars = (amount: string): string => dollars(parseCents(amount));

function tearUpText(order: EventOf<'tear-up'>): string {
  const { waterfall = 'base', method, products, share } = order;
  const name = WATERFALL_NAMES[waterfall];
  const within = products ? listed(products, 10) : name;
  if (method === 'full' || method === 'products') return `Every position in ${within} is torn up.`;
  const part = share ? `${percent(share)} of the` : 'The';
  return `${part} positions in default in ${within} are torn up, line by line.`;
}

/** Every one, since the console knows an event of the script in the draft by its text. */
const all = (names: readonly string[]): string => listed(names, Infinity);

function amountsText(amounts: Record<string, string> = {}, word: string): string {
  return all(Object.entries(amounts).map(([key, amount]) => `${inDollars(amount)} ${word} ${key}`));
}

const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

function hedgeText({ default: member, shortfalls, trades }: EventOf<'hedge'>): string {
  const exposure = amountsText(shortfalls, 'in');
  return sentences(
    `${member}'s swaps are hedged${exposure && `, against an exposure above the bond of ${exposure}`}.`,
    ...trades.map(({ currency, notional, performanceBond, awards }) => {
      const awarded = amountsText(awards, 'to') || 'nothing';
      return `The ${currency} hedge has a notional of ${inDollars(notional)} and a bond of ${inDollars(performanceBond)}, and awards ${awarded}.`;
    }),
  );
}

function auctionText({ accounts, share, currency, bids, winner }: EventOf<'auction'>): string {
  const part = share ? `${percent(share)} of the` : 'The';
  const premiums = amountsText(bids, 'by');
  return sentences(
    `${part} ${currency ? `${currency} ` : ''}positions of ${all(accounts)} are auctioned.`,
    premiums ? `The bids are ${premiums}.` : 'There is no bid.',
    winner && `${winner}'s is chosen.`,
  );
}

function requirementsText(event: EventOf<'requirements'>, name: string): string {
  const [funds, most] = [amountsText(event.funds, 'for'), amountsText(event.maxAssessments, 'for')];
  return sentences(
    `${name} requirements are revised${event.reason === 'own-business' ? ", for members' own business" : ''}.`,
    funds && `The required deposit is ${funds}.`,
    most && `The maximum assessment is ${most}.`,
  );
}

const SOURCES = {
  'partial-payment': ' from a partial payment',
  'cross-margin': ' from cross-margining',
  membership: ' from its memberships',
  other: '',
};

/** A default's text is public, so it names no account. */
export function eventText(event: WrittenEvent): string {
  const name = WATERFALL_NAMES[('waterfall' in event && event.waterfall) || 'base'];
  switch (event.type) {
    case 'default':
      return `${event.member} is declared in default${event.customers?.length ? ', with customers' : ''}.`;
    case 'liquidation-limit':
      return `The ${name} liquidation limit is ${inDollars(event.amount)} for this cycle.`;
    case 'haircut-days':
      return `${name} haircuts last ${counted(event.days, 'Business Day')} in all.`;
    case 'tear-up':
      return tearUpText(event);
    case 'contribution':
      return `${event.party} offers to contribute ${inDollars(event.amount)} in ${name}.`;
    case 'voluntary-tear-up': {
      const { account, contract, quantity } = event;
      const many =
        quantity === undefined ? 'as many contracts as it can' : counted(quantity, 'contract');
      return `${account} consents to tear up ${many} of ${contract}.`;
    }
    case 'loss':
      return `${event.account} loses a further ${inDollars(event.amount)}${event.productClass ? `, in the product class ${event.productClass}` : ''}.`;
    case 'proceeds':
      return `${inDollars(event.amount)}${SOURCES[event.source ?? 'other']} is added to ${event.default}'s ${name} collateral.`;
    case 'customer-surplus':
      return `The IRS surplus of ${event.from} is applied to the Base loss of ${event.to}.`;
    case 'missed-pay':
      return `${event.member} fails to pay ${event.amount ? `${inDollars(event.amount)} of ` : ''}what it owes in ${name}.`;
    case 'finalize':
      return `${event.default}'s loss in the product class ${event.productClass} is final.`;
    case 'use-reserves':
      return `The funds reserved for ${event.default}'s pending classes are applied.`;
    case 'recovery':
      return `${inDollars(event.amount)} is recovered from ${event.default}'s estate, for ${name}.`;
    case 'auction':
      return auctionText(event);
    case 'sale': {
      const many = event.quantity === undefined ? 'all' : counted(event.quantity, 'contract');
      return `${event.buyer} takes over ${many} of ${event.account}'s ${event.contract}, at ${event.price}${event.ownPrice ? ", outside the day's average" : ''}.`;
    }
    case 'offset':
      return `${event.default}'s ${name} longs are offset against its shorts.`;
    case 'port':
      return `${event.to} takes over ${all(event.accounts)}.`;
    case 'subordinate':
    case 'seniorize':
      return `${inDollars(event.amount)} of ${event.member}'s IRS deposit is put ${event.type === 'subordinate' ? 'first' : 'last'} in line for ${event.default}'s default.`;
    case 'hedge':
      return hedgeText(event);
    case 'forecast':
      return `${event.account} is expected to lose a further ${inDollars(event.amount)}.`;
    case 'wind-down':
      return 'CME ends IRS clearing.';
    case 'bankruptcy':
      return `CME has a Bankruptcy Event${event.waterfall ? `, in ${name}` : ''}.`;
    case 'requirements':
      return requirementsText(event, name);
    case 'withdrawal':
      return `${event.member} withdraws from ${name}.`;
    case 'past-due-notice':
      return `${event.member} gives notice that a payment from CME is past due.`;
    case 'close-out':
      return `${event.member}, still unpaid, has its positions closed out.`;
  }
}
