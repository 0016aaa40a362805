import {
  type Cents,
  Decimal,
  formatCents,
  splitProRata,
  sum,
  timesRounded,
} from '@clearfall/money';
import { dollars } from '@clearfall/wording';
import { yamlText } from '../write';
import { otherDeposits, type PublishedFund } from './deposits';
import { foreignCurrencies, isPriced, movedInFavour, type OwnBook } from './own-book';

export interface MemberView extends PublishedFund {
  id: string;
  /** What the two defaulters lose beyond their bonds, as a multiple of the whole fund. */
  stress: string;
  book?: OwnBook;
}

interface Other {
  id: string;
  account: string;
  deposit: Cents;
}

/** Assumptions, each stated in the file that is written. */
const BOND_PER_DEPOSIT = 10n;
const PRICE_MOVE = '0.1';
const DATE = '2025-03-03';

const amount = (cents: Cents): string => formatCents(cents).replace(/\.00$/, '');
const percent = (ratio: string): string => `${new Decimal(ratio).times(100).toFixed()}%`;

/** A whole clearing house around one member, in which the two largest others default. */
export function syntheticScenario(view: MemberView): string {
  const width = String(view.members - 1).length;
  const others = otherDeposits(view).map((deposit, rank): Other => {
    const id = `SYNTHETIC-${String(rank + 1).padStart(width, '0')}`;
    return { id, account: `${id}-house`, deposit };
  });
  const sections = [
    heading(view),
    members(view, others),
    accounts(view, others),
    view.book ? positions(view.book, others) : [],
    cycle(view, others),
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function heading({ id, fund, members, topFive, stress, book }: MemberView): string[] {
  const foreign = foreignCurrencies(book);
  const unpriced = book?.contracts.filter((contract) => !isPriced(contract)).length ?? 0;
  const notes = [
    `Synthetic: every member but ${id} is made up, to fit a fund of ${dollars(fund)} with ${members} members, of which the top five hold ${percent(topFive)}.`,
    `The two defaulters' loss is assumed: their bonds, and then ${percent(stress)} of the fund.`,
    ...(unpriced > 0
      ? [`${unpriced} of ${id}'s contracts lack a price or a multiplier, so they do not move.`]
      : []),
    ...(foreign.length > 0 ? [`The rates of ${foreign.join(', ')} are placeholders.`] : []),
  ];
  return [
    '# SYNTHETIC. Only your own deposit and positions, and the published totals, are real.',
    '#   clearfall run FILE          who pays what',
    `#   clearfall explain FILE ${id}   why you pay what you do`,
    `name: ${yamlText(`Synthetic clearing house around ${id}: the two largest others default`)}`,
    'notes:',
    ...notes.map((note) => `  - ${yamlText(note)}`),
  ];
}

function members({ id, deposit }: MemberView, others: Other[]): string[] {
  return [
    "# The others' deposits fall off as a power of their rank.",
    'members:',
    `  - { id: ${yamlText(id)}, baseFund: ${amount(deposit)} } # you`,
    ...others.map((other) => `  - { id: ${other.id}, baseFund: ${amount(other.deposit)} }`),
  ];
}

function accounts({ id, book }: MemberView, others: Other[]): string[] {
  // An account that the position file gives to this very member need not be repeated.
  const own = book?.accounts.filter(({ member }) => member !== id) ?? [{ id: `${id}-house` }];
  return [
    `# Each made-up member's performance bond is assumed to be ${BOND_PER_DEPOSIT} times its deposit.`,
    'accounts:',
    ...own.map((account) => `  - { id: ${yamlText(account.id)}, member: ${yamlText(id)} }`),
    ...others.map(({ id: member, account, deposit }) => {
      const bond = amount(deposit * BOND_PER_DEPOSIT);
      return `  - { id: ${account}, member: ${member}, performanceBond: ${bond} }`;
    }),
  ];
}

function positions(book: OwnBook, others: Other[]): string[] {
  const { path, settings, contracts } = book;
  const unpriced = contracts.filter((contract) => !isPriced(contract));
  const rows = unpriced.map(
    ({ id, multiplier = '1', price = '0' }) =>
      `  - { id: ${yamlText(id)}, multiplier: ${multiplier}, price: ${price} }`,
  );
  const rates = foreignCurrencies(book).map((currency) => `  ${currency}: 1`);
  return [
    ...(rows.length > 0
      ? [
          '# PLACEHOLDERS: your file lacks these terms. Fill them in, give the cycle its "prices",',
          '# and delete the note above.',
          'contracts:',
          ...rows,
          '',
        ]
      : []),
    ...(rates.length > 0
      ? ['# PLACEHOLDERS: dollars per unit of each currency.', 'rates:', ...rates, '']
      : []),
    `positions: ${Object.keys(settings).length > 0 ? JSON.stringify({ file: path, ...settings }) : yamlText(path)}`,
    '',
    '# The others take the other side of your positions, pro rata to their deposits.',
    'restOfMarket:',
    ...others
      .filter(({ deposit }) => deposit > 0n)
      .map(({ id, deposit }) => `  ${id}: ${amount(deposit)}`),
  ];
}

function cycle({ id, fund, deposit, stress, book }: MemberView, others: Other[]): string[] {
  const defaulters = others.slice(0, 2);
  const beyondBonds = splitProRata(
    timesRounded(fund, stress),
    defaulters.map((o) => o.deposit),
  );
  const losses = defaulters.map((o, at) => o.deposit * BOND_PER_DEPOSIT + (beyondBonds[at] ?? 0n));
  // With no positions to mark, the user gains like any other survivor.
  const gainers = [...others.slice(2), ...(book ? [] : [{ account: `${id}-house`, deposit }])];
  const gains = splitProRata(
    sum(losses),
    gainers.map((gainer) => gainer.deposit + 1n),
  );
  const moved = (book?.contracts ?? []).filter(
    (contract) => isPriced(contract) && contract.net !== 0,
  );
  const prices = moved.map((c) => `      ${yamlText(c.id)}: ${movedInFavour(c, PRICE_MOVE)}`);
  return [
    'cycles:',
    `  - date: ${DATE} # its rules are those in force on this date`,
    '    events:',
    ...defaulters.map((other) => `      - { type: default, member: ${other.id} }`),
    ...(prices.length > 0
      ? [
          `    # Each moves ${percent(PRICE_MOVE)} in your favour, since haircuts fall on gains.`,
          '    prices:',
          ...prices,
        ]
      : []),
    `    # The two lose their bonds and ${percent(stress)} of the fund (see \`clearfall init --stress\`).`,
    '    # The survivors gain it, pro rata to their deposits.',
    '    variation:',
    ...defaulters.map(({ account }, at) => `      ${account}: ${amount(-(losses[at] ?? 0n))}`),
    ...gainers.map(({ account }, at) => `      ${yamlText(account)}: ${amount(gains[at] ?? 0n)}`),
  ];
}
