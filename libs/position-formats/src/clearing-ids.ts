import type { AccountClass } from '@clearfall/contracts';
import { BadValue, foldName, parsePrice, quoted, type Spelling } from '@clearfall/input';
import type { Collector } from './collector';
import type { FileAccount, FileContract } from './position-file';

/** CME's origin codes are 1 for customer and 2 for house. */
const CLASSES = new Map<string, AccountClass>([
  ...['house', 'hous', 'h', '2'].map((word) => [word, 'house'] as const),
  ...['futurescustomer', 'customer', 'client', 'cust', 'c', '1'].map(
    (word) => [word, 'futures-customer'] as const,
  ),
  ['swapscustomer', 'swaps-customer'],
]);

/** A customer is a futures customer unless the file says otherwise. */
export function classOfOrigin(origin: string): AccountClass | undefined {
  return CLASSES.get(foldName(origin));
}

export function requireClass(origin: string): AccountClass {
  const accountClass = classOfOrigin(origin);
  if (accountClass) return accountClass;
  throw new BadValue(
    `${quoted(origin)} is not an origin or a class`,
    'write house, customer, futures-customer or swaps-customer',
  );
}

export interface AccountName {
  firm?: string;
  number?: string;
  class?: AccountClass;
}

/** `FIRM/ACCOUNT`, or `FIRM/ACCOUNT/house`: one account number may hold both origins. */
export function clearingAccount(
  collector: Collector,
  { firm, number, class: accountClass }: AccountName,
  line: number,
): FileAccount {
  if (!number) throw new BadValue('names no account');
  const id = [firm, number, accountClass === 'house' && 'house'].filter(Boolean).join('/');
  const account = collector.account(id, line);
  collector.describeAccount(account, 'member', firm || undefined);
  collector.describeAccount(account, 'class', accountClass);
  return account;
}

export interface Instrument {
  exchange?: string;
  code?: string;
  period?: string;
  /** True if the file calls it an option, whether or not it says which. */
  isOption?: boolean;
  putOrCall?: string;
  strike?: string;
}

/** `YYYYMM`, `YYYYMMDD` or `YYYYMMw1`. SPAN pads a month with day 00, and a data frame adds `.0`. */
function periodOf(text: string | undefined): string {
  if (!text) throw new BadValue('names no contract month');
  const [, year, month, day = ''] =
    /^(\d{4})-?(0[1-9]|1[0-2])(?:-?([0-2]\d|3[01]|w[1-5]))?(?:[.,]0+)?$/i.exec(text) ?? [];
  if (year === undefined) {
    throw new BadValue(`${quoted(text)} is not a contract period`, 'write YYYYMM or YYYYMMDD');
  }
  return `${year}${month}${day === '00' ? '' : day.toLowerCase()}`;
}

function optionPart({ isOption, putOrCall, strike }: Instrument, spelling: Spelling): string[] {
  // Some writers fill a future's strike with 0.
  if (!isOption && !putOrCall && /^[0.,]*$/.test(strike ?? '')) return [];
  if (!/^(c|call|p|put)$/i.test(putOrCall ?? '')) {
    throw new BadValue(`an option must be a put or a call, not ${quoted(putOrCall ?? '')}`);
  }
  if (!strike) throw new BadValue('an option has no strike');
  return [/^c/i.test(putOrCall ?? '') ? 'C' : 'P', parsePrice(strike, spelling)];
}

/** `EXCHANGE:CODE:PERIOD`, and for an option `:C:STRIKE` or `:P:STRIKE`. */
export function clearingContract(
  collector: Collector,
  instrument: Instrument,
  line: number,
  spelling: Spelling = { decimalMark: 'point' },
): FileContract {
  if (!instrument.code) throw new BadValue('names no product');
  const product = [instrument.exchange, instrument.code].filter(Boolean).join(':');
  const option = optionPart(instrument, spelling);
  const contract = collector.contract(
    [product, periodOf(instrument.period), ...option].join(':'),
    line,
  );
  contract.product ??= contract.id.slice(0, product.length);
  if (option.length > 0) contract.isOption = true;
  return contract;
}
