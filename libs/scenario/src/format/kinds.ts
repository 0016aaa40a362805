interface Kind {
  /** The JSON types in which it may be written. */
  types: string[];
  spelling: string;
}

const figure = (spelling: string): Kind => ({ types: ['number', 'string'], spelling });
const text = (spelling: string): Kind => ({ types: ['string'], spelling });
// An editor takes `007` for a number and `true` for a boolean. The reader takes both for text.
const name = (spelling: string): Kind => ({ types: ['string', 'number', 'boolean'], spelling });

/** Each kind of value, as editors and the manual describe it. */
export const KINDS: Record<string, Kind> = {
  amount: figure('Dollars, not negative: 1250000.5, "1,250,000.50", $1.25m, 300k, 2bn.'),
  'signed-amount': figure('An amount that may be negative: -5m, "(5,000)".'),
  price: figure("A decimal, 32nds or eighths: -37.63, 113'115, 440'6."),
  percent: figure('In percent: 2.5 and 2.5% are the same.'),
  factor: figure('A number above zero.'),
  ratio: figure('A ratio, not negative: 2.75 or 275%.'),
  share: figure('Above 0 and at most 1: 0.25 or 25%.'),
  quantity: figure('Whole contracts, negative for short.'),
  count: figure('A whole number, not negative.'),
  date: figure('2020-04-20, or any spelling with one meaning.'),
  time: text('Eastern time: 14:30.'),
  rulebook: figure('A date, or 2014-proposal.'),
  currency: text('A three-letter code: EUR.'),
  boolean: { types: ['boolean'], spelling: 'true or false.' },
  text: name('Any text, on one line.'),
  id: name('A new name. It is text, even if it looks like a number: 007, 1e5.'),
  member: name("A member's id."),
  account: name("An account's id."),
  contract: name("A contract's id."),
  product: name("A contract's product."),
  'product-class': name("base, or a class in a member's baseFundByClass or on a contract."),
  party: name("A member's id, or else an account's."),
};
