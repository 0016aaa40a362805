import type { Declared, LossesBooked, RunEventOf } from '@clearfall/contracts';
import { abs, sumOf } from '@clearfall/money';
import { counted, day, dollars, listed, WATERFALL_NAMES } from '@clearfall/wording';
import { detail, happening, type Tellers } from './happening';

const CAUSES: Record<Declared['cause'], string> = {
  declared: '',
  'missed-assessment': ', for missing an assessment',
  'missed-pay': ', for missing a pay',
};

const LOSS_SOURCES: Record<LossesBooked['kind'], string> = {
  variation: 'on the marks',
  cost: 'in costs',
  premium: 'on the auction premium',
  sale: 'on the sale',
  'missed-payment': 'by the missed payment',
};

const PROCEEDS: Record<RunEventOf<'proceeds-received'>['source'], string> = {
  'partial-payment': 'a partial payment',
  'cross-margin': 'cross-margin proceeds',
  membership: 'the sale of its membership',
  other: 'other proceeds',
};

export const DEFAULT_TELLERS: Tellers = {
  declared(event) {
    const where = WATERFALL_NAMES[event.waterfall];
    const text = event.first
      ? `${event.default} is declared in default in ${where}${CAUSES[event.cause]}.`
      : `More of ${event.default}'s customers are declared in default in ${where}.`;
    const accounts = event.accounts.map(({ account }) => account);
    const details = [detail(`In default: ${listed(accounts, 8)}.`, { owner: event.default })];
    return [happening('default', text, { ...event, details: accounts.length > 0 ? details : [] })];
  },

  'default-opened'(event) {
    const period = `${WATERFALL_NAMES[event.waterfall]} cooling-off period ${event.period}`;
    const days = `${day(event.firstDay)} through ${day(event.lastDay)}`;
    const text = `${event.default} falls in ${period}: ${days}.`;
    const held = `${event.default}'s own deposit held ${dollars(event.deposit.amount)}.`;
    return [happening('cooling-off', text, { ...event, details: [detail(held, event.deposit)] })];
  },

  'losses-booked'(event) {
    const amount = sumOf(event.rows, (row) => row.amount);
    if (amount === 0n) return [];
    const accounts = `${event.default}'s ${WATERFALL_NAMES[event.waterfall]} accounts in default`;
    const change = `${amount > 0n ? 'lose' : 'gain'} ${dollars(abs(amount))}`;
    const text = `${accounts} ${change} ${LOSS_SOURCES[event.kind]}.`;
    return [happening('loss', text, { ...event, amount })];
  },

  'proceeds-received'(event) {
    const text = `${event.default}'s collateral gains ${dollars(event.amount)} from ${PROCEEDS[event.source]}.`;
    return [happening('collateral', text, event)];
  },

  'customer-surplus-applied'(event) {
    const text = `${dollars(event.amount)} of ${event.fromPool}'s IRS surplus covers ${event.toPool}'s Base loss.`;
    return [happening('collateral', text, event)];
  },

  'house-resources-shared'(event) {
    const short = event.rows.filter((row) => row.short > 0n);
    if (short.length < 2) return [];
    const details = short.map(({ pool, short, met }) =>
      detail(`${pool} is ${dollars(short)} short, and gets ${dollars(met)}.`, {
        party: pool,
        amount: met,
        owner: event.owner,
      }),
    );
    const pools = counted(short.length, 'pool');
    const text = `${event.default}'s house resources of ${dollars(event.resources)} are shared among ${pools}.`;
    return [happening('pools', text, { ...event, amount: event.resources, details })];
  },

  'reserves-changed'(event) {
    const classes = listed(event.pendingClasses);
    const state = event.inUse ? 'are opened to avoid insolvency' : 'stay reserved';
    const text = classes
      ? `The funds for the pending ${classes} losses of ${event.default} ${state}.`
      : `All of ${event.default}'s losses are final, and the draws are trued up.`;
    return [happening('reserves', text, event)];
  },

  'payment-missed'(event) {
    const call = event.cause === 'missed-pay' ? 'pay' : 'assessment';
    const text = `${event.owner} leaves ${dollars(event.unpaid)} of a ${dollars(event.called)} ${call} unpaid.`;
    const clause = event.cause === 'missed-pay' ? '802.B.7(b)(iii)' : '802.B.5';
    return [happening('missed-payment', text, { ...event, amount: event.unpaid, clause })];
  },

  'positions-left-open'(event) {
    if (event.count === 0) return [];
    const where = WATERFALL_NAMES[event.waterfall];
    const text = `${event.default}'s ${where} positions in default remain open, so its loss is not final.`;
    const open = detail(`Still open: ${counted(event.count, 'position')}.`, {
      owner: event.default,
    });
    return [happening('positions-open', text, { ...event, details: [open] })];
  },

  noted: (event) => [happening('note', event.text, event)],
};
