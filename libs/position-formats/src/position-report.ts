import type { AccountClass } from '@clearfall/contracts';
import { BadValue, parseDecimal, parseQuantity, quoted, type Spelling } from '@clearfall/input';
import { type AccountName, classOfOrigin, type Instrument } from './clearing-ids';
import type { ContractTerms } from './collector';

/** A report's plain fields, with each one's FIX tag and its FIXML attributes, newest name first. */
export const FIELDS = {
  id: { tag: 721, of: 'report', names: ['RptID'] },
  date: { tag: 715, of: 'report', names: ['BizDt'] },
  kind: { tag: 724, of: 'report', names: ['ReqTyp'] },
  result: { tag: 728, of: 'report', names: ['Rslt'] },
  session: { tag: 716, of: 'report', names: ['SetSesID'] },
  account: { tag: 1, of: 'report', names: ['Acct'] },
  accountType: { tag: 581, of: 'report', names: ['AcctTyp'] },
  price: { tag: 730, of: 'report', names: ['SetPx'] },
  priorPrice: { tag: 734, of: 'report', names: ['PriSetPx'] },
  currency: { tag: 15, of: 'report', names: ['Ccy'] },
  securityId: { tag: 48, of: 'instrument', names: ['ID'] },
  idSource: { tag: 22, of: 'instrument', names: ['Src', 'IDSrc'] },
  symbol: { tag: 55, of: 'instrument', names: ['Sym'] },
  exchange: { tag: 207, of: 'instrument', names: ['Exch'] },
  period: { tag: 200, of: 'instrument', names: ['MMY'] },
  maturity: { tag: 541, of: 'instrument', names: ['MatDt', 'Mat'] },
  securityType: { tag: 167, of: 'instrument', names: ['SecTyp'] },
  cfi: { tag: 461, of: 'instrument', names: ['CFI'] },
  strike: { tag: 202, of: 'instrument', names: ['StrkPx', 'Strk'] },
  putOrCall: { tag: 201, of: 'instrument', names: ['PutCall'] },
  multiplier: { tag: 231, of: 'instrument', names: ['Mult'] },
} as const;
export type Field = keyof typeof FIELDS;

export interface Party {
  id?: string;
  role?: string;
  subIds: { id?: string; type?: string }[];
}

/** A FIXML `PosRpt` or a FIX `35=AP`, still as text. */
export interface PositionReport {
  fields: Partial<Record<Field, string>>;
  parties: Party[];
  quantities: { type?: string; long?: string; short?: string }[];
}

export const FIX_SPELLING: Spelling = { decimalMark: 'point' };
const ROLE = { clearingFirm: '4', exchange: '22', customerAccount: '24', positionAccount: '38' };
const ORIGIN_SUB_ID = '26';
/** Closing, intraday and opening positions. Other types count transactions or spreads. */
const POSITION_TYPES = ['FIN', 'ITD', 'SOD'];
/** A floor trader's account (4) and a joint back office's (8) may be on either side. */
const ACCOUNT_TYPES = new Map<string | undefined, AccountClass>([
  ['1', 'futures-customer'],
  ...['2', '3', '6', '7'].map((type) => [type, 'house'] as const),
]);

function partyIn({ parties }: PositionReport, role: string): Party | undefined {
  const [party, ...others] = parties.filter((candidate) => candidate.role === role);
  if (others.some(({ id }) => id !== party?.id))
    throw new BadValue(`has two parties in role ${role}`);
  return party;
}

function classOf(report: PositionReport): AccountClass | undefined {
  const origin = [ROLE.positionAccount, ROLE.customerAccount]
    .flatMap((role) => partyIn(report, role)?.subIds ?? [])
    .find(({ type }) => type === ORIGIN_SUB_ID)?.id;
  if (origin === undefined) return ACCOUNT_TYPES.get(report.fields.accountType);
  const accountClass = classOfOrigin(origin);
  if (accountClass) return accountClass;
  throw new BadValue(`the origin ${quoted(origin)} is neither 1 (customer) nor 2 (house)`);
}

export function accountOf(report: PositionReport): AccountName {
  const number =
    partyIn(report, ROLE.positionAccount)?.id ??
    report.fields.account ??
    partyIn(report, ROLE.customerAccount)?.id;
  return { firm: partyIn(report, ROLE.clearingFirm)?.id, number, class: classOf(report) };
}

/** An id from any source but the clearing house (H) or the exchange (8) is no clearing code. */
export function hasForeignId({
  fields: { securityId, idSource = 'H', symbol },
}: PositionReport): boolean {
  return Boolean(securityId && symbol) && !['H', '8'].includes(idSource);
}

export function instrumentOf(report: PositionReport): Instrument {
  const { securityId, symbol, securityType, cfi = '', ...fields } = report.fields;
  const code = hasForeignId(report) ? symbol : (securityId ?? symbol);
  const isOption = securityType ? /^(OPT|OO[FPC])$/.test(securityType) : cfi.startsWith('O');
  const isFuture = securityType ? /^(FUT|FWD)$/.test(securityType) : cfi.startsWith('F');
  if (!isOption && !isFuture && (securityType ?? cfi)) {
    throw new BadValue(`holds a ${quoted(securityType ?? cfi)}, which is no future or option`);
  }
  const side =
    fields.putOrCall?.replace(/^0$/, 'P').replace(/^1$/, 'C') ?? /^O([CP])/.exec(cfi)?.[1];
  return {
    exchange: fields.exchange ?? partyIn(report, ROLE.exchange)?.id,
    code,
    period: fields.period ?? fields.maturity?.slice(0, 10),
    ...(isFuture ? {} : { isOption, putOrCall: side, strike: fields.strike }),
  };
}

export function termsOf({ fields }: PositionReport): ContractTerms {
  const [multiplier, price, priorPrice] = [fields.multiplier, fields.price, fields.priorPrice].map(
    (text) => text && parseDecimal(text, FIX_SPELLING),
  );
  return { multiplier, price, priorPrice, currency: fields.currency };
}

export function netOf({ quantities }: PositionReport): { type: string; net: number } {
  const types = new Set(quantities.map(({ type }) => type ?? ''));
  const type = POSITION_TYPES.find((wanted) => types.has(wanted));
  if (type === undefined) {
    const found =
      types.size === 0 ? 'none' : `only ${[...types].slice(0, 10).map(quoted).join(', ')}`;
    throw new BadValue(
      `holds no position: we need a quantity of type FIN, ITD or SOD, and it has ${found}`,
    );
  }
  const count = (text = '0'): number => {
    const quantity = parseQuantity(text, FIX_SPELLING);
    if (quantity < 0) throw new BadValue(`a long or short quantity is negative: ${quantity}`);
    return quantity;
  };
  const net = quantities
    .filter((quantity) => quantity.type === type)
    .reduce((total, { long, short }) => total + count(long) - count(short), 0);
  if (!Number.isSafeInteger(net)) throw new BadValue('its quantities are too large to add up');
  return { type, net };
}
