import { audit, type Check, CHECKS } from '@clearfall/auditor';
import type { Entry, Layer, RunEvent, RunEventOf, Scenario } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { describe, expect, it } from 'vitest';
import { CASES, scenarioOf } from '../cases/worked-case';

/** A sound run, to be tampered with. */
class Run {
  constructor(
    readonly scenario: Scenario,
    public entries: Entry[],
  ) {}

  find<T extends RunEvent['type']>(
    type: T,
    test: (event: RunEventOf<T>) => boolean = () => true,
  ): RunEventOf<T> {
    const events = this.entries.flatMap((entry): RunEvent[] => entry.events);
    return events.find(
      (event) => event.type === type && test(event as RunEventOf<T>),
    ) as RunEventOf<T>;
  }

  charge(layer: Layer): RunEventOf<'charged'> {
    return this.find('charged', (event) => event.layer === layer);
  }

  drop(type: RunEvent['type']): void {
    for (const entry of this.entries)
      entry.events = entry.events.filter((event) => event.type !== type);
  }

  /** Logs what rules with this fault would do. */
  under(fault: (scenario: Scenario) => unknown): void {
    const faulty = structuredClone(this.scenario);
    fault(faulty);
    const { entries, rejection } = runScenario(faulty);
    expect(rejection).toBeUndefined();
    this.entries = entries;
  }
}

type Plant = (run: Run) => unknown;
type Payments = { total: bigint; rows: { amount: bigint }[] };

function add(payments: Payments, cents: bigint, row = 0): void {
  payments.rows[row]!.amount += cents;
  payments.total += cents;
}

function shiftCent(payments: Payments): void {
  add(payments, 1n, 0);
  add(payments, -1n, 1);
}

const parameters =
  (change: Partial<Scenario['rules']['parameters']>): Plant =>
  (run) =>
    run.under(({ rules }) => Object.assign(rules.parameters, change));
const flipped =
  (name: keyof Scenario['rules']['readings']): Plant =>
  (run) =>
    run.under(({ rules }) => (rules.readings[name] = !rules.readings[name]));
const ignoring =
  (type: string): Plant =>
  (run) =>
    run.under(({ cycles }) =>
      cycles.forEach(
        (cycle) => (cycle.events = cycle.events.filter((event) => event.type !== type)),
      ),
    );
const changing =
  (type: string, change: object): Plant =>
  (run) =>
    run.under(({ cycles }) =>
      Object.assign(
        cycles.flatMap(({ events }) => events).find((event) => event.type === type)!,
        change,
      ),
    );
const member =
  (id: string, change: object): Plant =>
  (run) =>
    run.under(({ book }) =>
      Object.assign(
        book.members.find((row) => row.id === id)!,
        change,
      ),
    );
const account =
  (id: string, change: object): Plant =>
  (run) =>
    run.under(({ book }) =>
      Object.assign(
        book.accounts.find((row) => row.id === id)!,
        change,
      ),
    );

// prettier-ignore
const FAULTS: [Check, fault: string, inCase: string, Plant][] = [
  ['marks', 'a mark is a cent out', 'each-contract-is-valued', (run) => (run.find('marked').variation[0]! += 1n)],
  ['marks', "yesterday's rate converts a gain", 'values-are-in-dollars', (run) => run.under(({ cycles }) => delete cycles[0]!.rates)],
  ['defaults', 'a missed assessment is overlooked', 'a-missed-assessment', member('D', { liquidity: undefined })],
  ['defaults', 'cooling off is a day short', 'limits-start-afresh', parameters({ baseCoolingOffDays: 4 })],
  ['defaults', 'a named customer is left out', 'adds-its-customers', (run) => run.under(({ cycles }) => (cycles[1]!.events = []))],
  ['balance', 'a cent is charged that no loss needs', 'cme-pays-before', (run) => add(run.charge('guaranty-fund'), 1n)],
  ['balance', 'a shortfall vanishes', 'base-had-no-haircuts', (run) => run.drop('shortfall')],
  ['balance', 'a cost is not booked', 'the-defaulter-pays-first', ignoring('loss')],
  ['balance', 'a sale is booked at the settlement price', 'a-sale-costs', changing('sale', { price: '100' })],
  ['balance', 'a recovery goes to nobody', 'recoveries-repay', ignoring('recovery')],
  ['balance', 'the log stops early', 'three-days-of-haircuts', (run) => (run.entries = run.entries.filter(({ cycle }) => cycle < 2))],
  ['collateral', "the defaulter's guarantee is spared", 'excess-deposits', member('A', { affiliateGuarantee: 0n })],
  ['collateral', 'a surplus crosses while positions are open', 'does-not-cross', (run) => run.under(({ book, cycles }) => [(book.holdings = [{ accounts: [], quantities: [] }]), cycles[0]!.events.pop()])],
  ['segregation', "one swaps customer's bond pays for another", 'stands-alone', parameters({ irsCustomersPooled: true })],
  ['segregation', "a customer's bond pays for the house", 'customer-money-never', (run) => run.under(({ book, cycles }) => { book.accounts.forEach((row) => (row.class = 'house')); Object.assign(cycles[0]!.events[0]!, { customers: [] }); })],
  ['segregation', 'a ported customer takes what its pool has used', 'ported-out-of-a-pool', (run) => (run.find('ported').accounts[0]!.performanceBond *= 10n)],
  ['segregation', "a customer's surplus is overdrawn", 'covers-its-own-base-loss', (run) => (run.find('customer-surplus-applied').amount += 1n)],
  ['order', 'the fund is drawn while CME has a cent left', 'cme-pays-before', parameters({ baseContribution: 9_999_999_999n })],
  ['order', 'assessments come while a deposit is left', 'assessments-follow', member('B', { baseFund: 1n })],
  ['order', 'haircuts come while assessments are left', 'a-later-gain-repays', parameters({ baseAssessmentCap: '2.7' })],
  ['order', 'an offer is passed over', 'voluntary-contributions-come', ignoring('contribution')],
  ['order', 'a shortfall is left while there are collects', 'still-open-at-the-end', parameters({ baseHaircuts: 'none' })],
  ['order', 'a subordinated deposit is not drawn first', 'ranks-belong', (run) => (run.charge('guaranty-fund').rank = 'unranked')],
  ['order', 'a gain repays the wrong layer', 'may-repay-haircuts-first', flipped('repayHaircutsFirst')],
  ['order', 'a replenished deposit is not reused', 'may-be-drawn-again', flipped('reuseReplenishedDeposits')],
  ['limit', 'CME pays twice in one period', 'two-defaults-on-one-day', parameters({ baseContribution: 20_000_000_000n })],
  ['limit', 'one default assesses over 275%', 'at-most-275', parameters({ baseAssessmentCap: '2.76' })],
  ['limit', 'one period takes over 650%', 'caps-members-at-650', flipped('replenishmentOutsideCap')],
  ['limit', 'a deposit is back by midday', 'not-replenished-by-next-midday', (run) => run.under(({ cycles }) => (cycles[1]!.session = 'end-of-day'))],
  ['limit', 'an IRS maximum is passed', 'irs-assessments-stop', member('D', { irsMaxAssessment: 10n ** 11n })],
  ['limit', 'new requirements raise an IRS maximum', 'leave-the-maximum', changing('requirements', { reason: 'own-business' })],
  ['limit', 'a member pays after it has left', 'answers-for-the-running', (run) => (run.find('withdrawn').owner = 'C')],
  ['limit', 'a partner is assessed', 'is-not-assessed', member('P', { kind: 'clearing-member' })],
  ['limit', 'a reserved tranche is drawn', 'liable-for-1bn', (run) => add(run.find('charged', ({ layer, rows }) => layer === 'guaranty-fund' && rows.length > 1), 10n ** 9n, 1)],
  ['limit', 'a haircut exceeds the collect', 'still-open-at-the-end', (run) => add(run.charge('gains-haircut'), 1n)],
  ['shares', 'a spare cent goes to the wrong member', 'cents-go-to', (run) => shiftCent(run.charge('guaranty-fund'))],
  ['shares', 'futures customers are cut one by one', 'nets-three-sets', account('B-f1', { class: 'swaps-customer' })],
  ['shares', 'a part offer is taken under all-or-nothing', 'all-or-nothing', flipped('allOrNothingContributions')],
  ['shares', 'a cost is cut under variation-only', 'only-variation', flipped('haircutsOnlyForVariation')],
  ['shares', 'a tear-up is not pro rata', 'offset-each-other-first', (run) => run.find('torn-up').rows.forEach((row) => (row.quantity += { 'B-house': 1, 'C-house': -1 }[row.account] ?? 0))],
  ['shares', 'too much is passed on', 'passes-a-share-on', (run) => (run.find('passed-on').amount += 1n)],
  ['order', 'unpaid variation is left uncut', 'unpaid-variation-is-cut', ({ entries }) => entries.forEach((entry) => (entry.events = entry.events.filter((event) => entry.cycle !== 2 || !('layer' in event && event.layer === 'gains-haircut'))))],
  ['balance', 'a sale at its own price is averaged', 'keep-its-own-price', (run) => run.under(({ cycles }) => cycles[0]!.events.forEach((event) => Object.assign(event, { ownPrice: false })))],
  ['positions', "Base outlives the Exchange's default", 'on-the-exchanges-default', parameters({ baseTerminationEvents: false })],
  ['dates', 'a window lasts four days', 'three-days-of-haircuts', parameters({ haircutDays: 4 })],
  ['dates', 'one period has six haircut days', 'five-haircut-days-in-all', flipped('repeatHaircutWindows')],
  ['dates', "an assessment is due after Fedwire's close", 'half-past-six', parameters({ fedwireCloses: '19:00' })],
  ['dates', 'close-out values come late', 'nets-three-sets', parameters({ closeOutDays: 31 })],
  ['liquidation', 'a dearer bid wins unasked', 'the-lowest-premium', (run) => run.find('liquidated').bids.forEach((bid) => (bid.chosen = !bid.chosen))],
  ['liquidation', 'an unsupported sale goes through', 'a-sale-that-the', (run) => run.under(({ cycles }) => cycles[0]!.events.push({ type: 'liquidation-limit', waterfall: 'base', amount: 10n ** 9n }))],
  ['liquidation', 'a lot goes to the wrong account', 'invited-customer', (run) => (run.find('positions-moved').taken[0]!.account = 'B-house')],
  ['positions', 'one side of a tear-up is lost', 'three-days-of-haircuts', (run) => run.find('torn-up').rows.pop()],
  ['positions', 'an offset ends more than is held', 'a-book-entry-offsets', (run) => run.find('positions-moved').ended.forEach((row) => (row.quantity *= 2))],
  ['positions', 'a window ends with no tear-up', 'three-days-of-haircuts', (run) => run.drop('torn-up')],
  ['positions', 'a customer is torn up without consent', 'that-consents', (run) => Object.assign(run.scenario.cycles[0]!.events[1]!, { consent: false })],
  ['recovery', 'somebody recovers more than they paid', 'recoveries-repay', (run) => add(run.find('recovered'), 1n)],
  ['recovery', 'CME recovers ahead of the members', 'recovered-together', (run) => (run.find('recovered').layer = 'cme-contribution')],
  ['recovery', 'a payback repeats a recovery', 'has-not-been-recovered', (run) => add(run.find('charged', ({ total }) => total < 0n), -1n)],
  ['close-out', 'an extinguished claim is netted', 'nets-three-sets', (run) => run.find('closed-out').rows.forEach((row) => Object.assign(row, { value: row.value + row.extinguished, extinguished: 0n }))],
];

describe('the auditor catches a planted fault', () => {
  it.each(FAULTS)('%s: %s', async (check, _, inCase, plant) => {
    const scenario = await scenarioOf(CASES.find((name) => name.includes(inCase))!);
    const run = new Run(scenario, structuredClone(runScenario(scenario).entries));
    expect(audit(run.scenario, run.entries)).toEqual([]);
    plant(run);
    expect(audit(run.scenario, run.entries).map((finding) => finding.check)).toContain(check);
  });

  it('of every kind', () => {
    expect(new Set(FAULTS.map(([check]) => check))).toEqual(new Set(Object.keys(CHECKS)));
  });
});
