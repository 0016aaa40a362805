// What people type into a drill, read as a scenario's values are.
import {
  BadValue,
  parseAmount,
  parseDate,
  parseQuantity,
  parseRatio,
  quoted,
} from '@clearfall/input';
import { Decimal, formatCents } from '@clearfall/money';
import { Refusal } from '../../http/refusal';

function read<T>(what: string, text: string, parse: (text: string) => T): T {
  try {
    return parse(text.trim());
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    const hint = error.hint ? `: ${error.hint}` : '';
    throw new Refusal('bad-input', `The ${what} ${error.message}${hint}.`);
  }
}

function mustBe(what: string, text: string, range: string): never {
  throw new Refusal('bad-input', `The ${what} must be ${range}, not ${quoted(text)}.`);
}

export function premiumIn(text: string): string {
  return formatCents(read('premium', text, parseAmount));
}

export function amountIn(text: string, what = 'amount'): string {
  const amount = read(what, text, parseAmount);
  return amount < 0n ? mustBe(what, text, 'zero or more') : formatCents(amount);
}

export function quantityIn(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const quantity = read('quantity', text, parseQuantity);
  return quantity > 0 ? quantity : mustBe('quantity', text, 'one contract or more');
}

export function shareIn(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const share = new Decimal(read('share', text, parseRatio));
  if (share.lte(0) || share.gt(1)) mustBe('share', text, 'above 0 and at most 1, such as 25%');
  return share.toFixed();
}

export function dateIn(text: string): string {
  return read('date', text, parseDate);
}
