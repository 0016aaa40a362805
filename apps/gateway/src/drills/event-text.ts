import { parseCents } from '@clearfall/money';
import { counted, dollars, listed, percent, WATERFALL_NAMES } from '@clearfall/wording';
import type { WrittenEvent } from './state';

export const inDollars = (amount: string): string => dollars(parseCents(amount));

function tearUpText(order: Extract<WrittenEvent, { type: 'tear-up' }>): string {
  const { waterfall = 'base', method, products, share } = order;
  const name = WATERFALL_NAMES[waterfall];
  const within = products ? listed(products, 10) : name;
  if (method === 'full' || method === 'products') return `Every position in ${within} is torn up.`;
  const part = share ? `${percent(share)} of the` : 'The';
  return `${part} positions in default in ${within} are torn up, line by line.`;
}

function valueText(value: unknown): string {
  if (Array.isArray(value)) return listed(value.map(valueText), 10);
  if (typeof value === 'object' && value !== null) return `(${fieldsText(value)})`;
  return String(value);
}

function fieldsText(fields: object): string {
  const isAmount = (name: string): boolean =>
    ['amount', 'notional', 'performanceBond'].includes(name);
  return Object.entries(fields)
    .filter(([name, value]) => name !== 'type' && value !== undefined && valueText(value) !== '')
    .map(([name, value]) => `${name} ${isAmount(name) ? inDollars(value) : valueText(value)}`)
    .join('; ');
}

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
    default:
      return `${event.type}: ${fieldsText(event)}.`;
  }
}
