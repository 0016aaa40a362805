import {
  BadValue,
  foldName,
  LIMITS,
  parseAmount,
  parseBoolean,
  parseDate,
  parseDecimal,
  parsePrice,
  parseQuantity,
  parseRatio,
  parseTime,
  printable,
  quoted,
  type Spelling,
} from '@clearfall/input';
import { toFraction } from '@clearfall/money';
import { PROPOSAL_2014 } from '@clearfall/rulebook';
import type { ValueShape } from './shape';

/** The kinds that name something which the scenario must define. */
export const REFERENCE_KINDS = [
  'member',
  'account',
  'contract',
  'product',
  'product-class',
  'party',
] as const;
export type ReferenceKind = (typeof REFERENCE_KINDS)[number];

const LONGEST_TEXT = 4096;

type Read = (text: string, spelling: Spelling, shape: ValueShape) => unknown;

function demand(holds: boolean, text: string, rule: string): void {
  if (!holds) throw new BadValue(`${quoted(text)} ${rule}`);
}

function readText(text: string): string {
  demand(text.length <= LONGEST_TEXT, text, `is longer than ${LONGEST_TEXT} characters`);
  demand(printable(text) === text && !/\p{Cs}/u.test(text), text, 'holds a control character');
  return text;
}

/** An accent may be saved as its own character or as part of the letter. Both give one id. */
function readId(written: string): string {
  const id = readText(written.trim()).normalize();
  if (id === '') throw new BadValue('is empty, but must be an id');
  demand(id.length <= LIMITS.idCharacters, id, `is longer than ${LIMITS.idCharacters} characters`);
  demand(id !== '__proto__', id, 'cannot be an id');
  return id;
}

function readRulebook(text: string, spelling: Spelling): string {
  if (foldName(text) === foldName(PROPOSAL_2014.id)) return PROPOSAL_2014.id;
  try {
    return parseDate(text, spelling);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new BadValue(
      error.message,
      `a rulebook is a date like 2016-12-12, or ${PROPOSAL_2014.id}`,
    );
  }
}

const READERS: Record<string, Read> = {
  ...Object.fromEntries(['id', ...REFERENCE_KINDS].map((kind) => [kind, readId])),
  text: (text) => readText(text.replace(/[\t\r\n]+/g, ' ').trim()),
  boolean: parseBoolean,
  rulebook: readRulebook,
  date: parseDate,
  time: parseTime,
  price: parsePrice,
  quantity: parseQuantity,
  'signed-amount': parseAmount,
  percent: (text, spelling) => parseDecimal(text.trim().replace(/ ?%$/, ''), spelling),
  amount(text, spelling) {
    const amount = parseAmount(text, spelling);
    demand(amount >= 0n, text, 'is negative, and this amount cannot be');
    return amount;
  },
  count(text, spelling, { least = 0 }) {
    const count = parseQuantity(text, spelling);
    demand(count >= least, text, `must be ${least} or more`);
    return count;
  },
  factor(text, spelling) {
    const factor = parseDecimal(text, spelling);
    demand(toFraction(factor)[0] > 0n, text, 'must be above zero');
    return factor;
  },
  ratio(text, spelling) {
    const ratio = parseRatio(text, spelling);
    demand(!ratio.startsWith('-'), text, 'is negative, and this ratio cannot be');
    return ratio;
  },
  share(text, spelling) {
    const share = parseRatio(text, spelling);
    const [part, whole] = toFraction(share);
    demand(part > 0n && part <= whole, text, 'must be above 0 and at most 1, like 0.25 or 25%');
    return share;
  },
  currency(text) {
    const code = text.trim();
    demand(/^[a-z]{3}$/i.test(code), text, "is not a currency's three-letter code, like EUR");
    return code.toUpperCase();
  },
};

/** A value's canonical form, from its text. Throws `BadValue`. */
export function readValue(shape: ValueShape, text: string, spelling: Spelling): unknown {
  const read = READERS[shape.kind];
  if (!read) throw new TypeError(`A scenario has no way to write a ${shape.kind}`);
  return read(text, spelling, shape);
}

export function isReference(kind: string): kind is ReferenceKind {
  return (REFERENCE_KINDS as readonly string[]).includes(kind);
}
