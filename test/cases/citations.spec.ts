// A figure cites its clause, and just those of our readings that it rests on.
import type { RunEvent } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { expect, it } from 'vitest';
import { CASES, scenarioOf } from './worked-case';

const FUND = 'deposit-once-per-default replenishment rounding';
const CALL = 'deposit-once-per-default period-limit call-times rounding';
const CLASSES = 'class-attribution final-unless-pending';
const CUT = 'haircuts-for-any-loss rounding';
const LINES = 'line-by-line rounding';
const NETTED = 'close-out-value conversion';

/** By the end of a case's name: for a layer or a type of event, each different basis in turn. */
// prettier-ignore
const CITATIONS: Record<string, Record<string, string[]>> = {
  'a-late-loss-counts-against-its-own-period': {
    'declared': ['802.A: scope-of-default'],
    'default-opened': ['802.H: business-days'],
    'cme-contribution': ['802.B.1.i:', '802.B.1.i: order-of-defaults'],
    'guaranty-fund': [`802.B.1.ii: fund-pro-rata ${FUND}`, `802.B.1.ii: fund-pro-rata order-of-defaults period-limit ${FUND}`],
    'assessment': [`802.B.1.iii: order-of-defaults ${CALL}`],
    'replenished': ['802.F: replenishment period-limit'],
  },
  'is-not-assessed': { assessment: [`802.B.1.iii: partners-not-assessed ${CALL}`] },
  'is-still-haircut-that-cycle': {
    declared: ['802.A: scope-of-default', '802.B.5: missed-assessment'],
    assessment: [`802.B.1.iii: ${CALL}`],
  },
  'misses-its-pay-is-in-default': { declared: ['802.A: scope-of-default', '802.B.7(b)(iii): missed-pay'] },
  'passed-on-as-it-is-paid': {
    'passed-on': ['802.B.5: passing-on'],
    'replenished': ['802.F: replenishment period-limit', '8G802.F: replenishment period-limit'],
  },
  'other-assets-count-in-base-if-the-member-is-in-default-there': {
    'defaulter-collateral': ['8G802.A.2: cumulative-losses'],
    'cme-contribution': ['8G802.B.1.i: order-of-defaults'],
  },
  'in-one-waterfall-only': { 'customer-collateral': ['802.A.2: cumulative-losses scope-of-default'] },
  'once-its-surplus-has-moved': {
    'customer-collateral': ['802.A.2: cumulative-losses scope-of-default customer-surplus'],
    'customer-surplus-applied': ['8G802.A.2: customer-surplus'],
  },
  'follows-its-new-requirement': {
    'defaulter-collateral': ['802.A.2: cumulative-losses surplus-crosses'],
    'requirements-revised': ['802.H: requirements-reset', '8G802.H: requirements-reset'],
  },
  'after-paying-in-that-period': { withdrawn: ['8G913.B: withdrawal', '802.B.5: withdrawal'] },

  'its-own-order-of-recovery': {
    'declared': ['8G802.A: scope-of-default'],
    'default-opened': ['8G802.H: business-days'],
    'guaranty-fund': [`8G802.B.1.ii(b): ${FUND}`],
    'assessment': [`8G802.B.1.iii: capped-assessments-spread ${CALL}`],
    'window-set': ['8G802.B: final-cycle'],
    'gains-haircut': [`8G802.B: final-cycle irs-as-base ${CUT}`],
    'window-closed': ['8G802.B: final-cycle'],
    'torn-up': ['8G802.B: final-cycle'],
    'recovered': ['802.E: irs-as-base rounding'],
  },
  'late-ranks-add-up-and-redo-the-draws': {
    'ranked': ['8G802.B.1.ii:'],
    'guaranty-fund': [`8G802.B.1.ii(b): ${FUND}`, '8G802.B.1.ii(a): late-ranks rounding', '8G802.B.1.ii(b): late-ranks rounding'],
  },
  'winning-a-hedge-seniorizes-part-of-a-deposit': { ranked: ['8G802.B.1.ii (17-166):'] },
  'the-bond-not-yet-sold': {
    liquidated: ['8G14: supported-bid lots', '8G14: supported-bid'],
    ranked: ['8G802.B.1.ii: irs-auction-ranks lots'],
    ported: ['802.G:'],
  },
  'that-currencys-part-of-the-bond': { liquidated: ['8G14: supported-bid lots'] },
  'no-bids-sells-nothing': { liquidated: ['802.B.6: supported-bid'] },
  'a-sale-that-the-resources-cannot-support-is-refused': { liquidated: ['802.B.7(b)(ii): supported-bid'] },
  'each-leave-their-share': { ported: ['802.G: porting'] },
  'contracts-are-averaged': { liquidated: ['802.B.6: supported-bid'] },

  'each-class-has-its-own-segment-and-tranche': { 'cme-contribution': [`802.B.4: ${CLASSES}`] },
  'the-alternate-tranche-before-assessments': { 'guaranty-fund': [`802.B.1: ${CLASSES} ${FUND}`] },
  'reaches-the-other-tranches-pro-rata': { 'guaranty-fund': [`802.B.3: ${CLASSES} ${FUND}`] },
  'a-recovery-opens-no-reserve': { assessment: [`802.B.4: ${CLASSES} ${CALL}`] },
  'between-classes-is-trued-up': { 'guaranty-fund': [`802.B.4: ${CLASSES} ${FUND}`, `802.B.4, 802.D.2: ${CLASSES} ${FUND}`] },
  'frees-only-its-own-collateral': {
    'defaulter-collateral': ['802.A.2: cumulative-losses class-attribution'],
    'reserves-changed': ['802.D.2: final-unless-pending'],
  },
  'to-avoid-insolvency': {
    'reserves-changed': ['802.C: reserves-in-use'],
    'guaranty-fund': [`802.B.4: ${CLASSES} ${FUND}`, `802.B.4, 802.D.2: reserves-in-use ${CLASSES} ${FUND}`],
  },

  'the-offers-and-the-collects': {
    'voluntary-contribution': ['802.B.7(b)(v)(A): offers-pro-rata rounding'],
    'gains-haircut': [`802.B.7(b)(v)(B): five-days-per-period ${CUT}`, `802.B.7(b)(v)(B): five-days-per-period shortfall-carried ${CUT}`],
  },
  'may-extend-an-open-window': {
    'window-set': ['802.B.7(b)(v)(B): five-days-per-period business-days', '802.B.7(b)(v)(C): five-days-per-period business-days'],
    'window-closed': ['802.B.8(b): window-closes'],
    'torn-up': [`802.B.8(b)(ii)(A): window-closes ${LINES}`],
  },
  'may-make-today-the-last-day': { 'torn-up': ['802.B.8(b)(iii):'] },
  'tears-up-only-irs': { 'torn-up': [`802.B.8(c): irs-as-base ${LINES}`, `802.B.8(b)(ii)(A): window-closes irs-as-base ${LINES}`] },
  'voluntarily-outside-a-window': { 'torn-up': ['802.B.8(a): rounding'] },
  'cuts-once-and-ends-every-contract': {
    'window-set': ['802.B.7(a)(vi) (14-462): final-cycle'],
    'torn-up': ['802.B.7(b) (14-462): final-cycle'],
  },
  'recovered-together-before-2016': { recovered: ['802.E: recovery-before-2016 rounding'] },
  'repays-volunteers-and-then-haircuts': { recovered: ['802.E: rounding'] },

  'nets-three-sets': { 'closed-out': [`818.C, 818.D: ${NETTED}`], 'torn-up': ['818.D:'] },
  'leaves-irs-open-since-december-2016': { 'closed-out': [`818.C, 818.D: one-service-fails ${NETTED}`] },
  'under-the-rules-in-force': { 'closed-out': [`818.B, 818.D: ${NETTED}`], 'torn-up': ['818.B: close-out-election rounding'] },
  'at-the-last-cycles-money': { 'closed-out': ['IRS Manual ch. 9:'], 'torn-up': ['IRS Manual ch. 9:'] },
  'on-a-forecast-shortfall': { 'closed-out': ['802.B.6 (14-462): forecast'], 'torn-up': ['802.B.7(b) (14-462):'] },
};

function spelt(clause = '', readings: string[] = []): string {
  return `${clause}: ${readings.toSorted().join(' ')}`;
}

it.each(Object.keys(CITATIONS))('what is cited in …%s', async (ending) => {
  const { entries } = runScenario(await scenarioOf(CASES.find((name) => name.endsWith(ending))!));
  const events = entries.flatMap((entry): RunEvent[] => entry.events);
  for (const [kind, due] of Object.entries(CITATIONS[ending]!)) {
    const cited = events
      .filter((event) => (event.type === 'charged' ? event.layer : event.type) === kind)
      .flatMap((event) => (event.type === 'ranked' ? event.rows : [event]))
      .map(({ clause, readings }) => spelt(clause, readings));
    const expected = due
      .map((basis) => basis.split(':'))
      .map(([clause, ids]) => spelt(clause, ids!.match(/\S+/g) ?? []));
    expect([...new Set(cited)], kind).toEqual(expected);
  }
});
