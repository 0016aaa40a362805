import {
  type Cycle,
  type Entry,
  type RunEvent,
  type Scenario,
  WATERFALLS,
} from '@clearfall/contracts';
import { least } from './arithmetic';
import { Books, keyOf, Today } from './books';
import { checkCharge, checkShortfalls } from './checks/charges';
import { checkClosedOut, noteNotices } from './checks/close-outs';
import { applyCustomerSurplus, checkBalances, checkPorting } from './checks/collateral';
import { checkDeclared, checkEveryoneDeclared, checkMissed, checkOpened } from './checks/defaults';
import { checkLiquidated, checkMoved } from './checks/liquidations';
import { bookLosses, checkAllBooked, checkMarks } from './checks/losses';
import { checkDistributed, checkRecovered, noteSurplus } from './checks/recoveries';
import { checkOrdersCarriedOut, checkTornUp } from './checks/tear-ups';
import { checkPassedOn, checkWithdrawn } from './checks/membership';
import { checkWindowClosed, checkWindowSet, checkWindowsEnded } from './checks/windows';
import type { Finding } from './finding';

/**
 * Holds a run's log against its scenario, and returns what is wrong with it. A cycle that the log
 * shows as rejected is left out, with those after it.
 */
export function audit(scenario: Scenario, entries: readonly Entry[]): Finding[] {
  const logged = scenario.cycles.map((): Entry[] => []);
  for (const entry of entries) logged[entry.cycle - 1]?.push(entry);

  let books: Books | undefined;
  for (const [index, cycle] of scenario.cycles.entries()) {
    const events = (logged[index] ?? []).flatMap((entry): RunEvent[] => entry.events);
    if (events.some(({ type }) => type === 'rejected')) break;
    const today = new Today(index + 1, cycle);
    books ??= new Books(scenario, today);
    books.today = today;
    beginCycle(books, cycle);
    if (!events.some(({ type }) => type === 'marked')) checkMarks(books, undefined);
    for (const event of events) follow(books, event);
    endCycle(books);
  }
  return books?.findings ?? [];
}

function beginCycle(books: Books, cycle: Cycle): void {
  const { today, funds } = books;
  for (const waterfall of WATERFALLS) funds[waterfall].replenish(cycle);
  for (const revision of today.told('requirements'))
    funds[revision.waterfall].revise(revision, cycle.date);
  for (const { waterfall, days } of today.told('haircut-days'))
    books.haircutDays.set(waterfall, days);
  for (const holder of books.inDefault.keys()) today.inDefault.add(holder);
  for (const record of books.defaults.values()) record.openBeforeTearUps = undefined;
  noteNotices(books);
}

function endCycle(books: Books): void {
  checkEveryoneDeclared(books);
  checkAllBooked(books);
  checkBalances(books);
  checkShortfalls(books);
  checkWindowsEnded(books);
  checkOrdersCarriedOut(books);
  checkDistributed(books);
}

function follow(books: Books, event: RunEvent): void {
  switch (event.type) {
    case 'marked':
      return checkMarks(books, event);
    case 'declared':
      return checkDeclared(books, event);
    case 'payment-missed':
      return checkMissed(books, event);
    case 'liquidated':
      return checkLiquidated(books, event);
    case 'positions-moved':
      return checkMoved(books, event);
    case 'ported':
      return checkPorting(books, event);
    case 'customer-surplus-applied':
      return applyCustomerSurplus(books, event);
    case 'window-set':
      return checkWindowSet(books, event);
    case 'window-closed':
      return checkWindowClosed(books, event);
    case 'torn-up':
      return checkTornUp(books, event);
    case 'withdrawn':
      return checkWithdrawn(books, event);
    case 'closed-out':
      return checkClosedOut(books, event);

    default:
      if ('default' in event) followDefault(books, event);
  }
}

function followDefault(books: Books, event: Extract<RunEvent, { default: string }>): void {
  const implied = event.type === 'ranked' ? 'irs' : 'base';
  const id = {
    default: event.default,
    waterfall: 'waterfall' in event ? event.waterfall : implied,
  } as const;
  const record = books.recordOf(id);
  if (!record)
    return books.find(
      'defaults',
      '802.A',
      `"${event.type}" names ${keyOf(id)}, which is not in default`,
    );
  switch (event.type) {
    case 'default-opened':
      return checkOpened(books, record, event);
    case 'losses-booked':
      return bookLosses(books, record, event);
    case 'charged':
      return checkCharge(books, record, event);
    case 'passed-on':
      return checkPassedOn(books, record, event);
    case 'recovered':
      return checkRecovered(books, record, event);
    case 'recovery-distributed':
      return noteSurplus(books, record, event);
    case 'shortfall':
      record.shortfall = event.amount;
      record.unpaidVariation = least(record.unpaidVariation, event.amount);
      return;
    case 'gain-passed':
      record.passing += event.amount;
      return;
    case 'reserves-changed':
      record.pendingClasses = event.pendingClasses;
      record.reservesInUse = event.inUse;
      return;
    case 'ranked':
      for (const { owner, rank, amount } of event.rows) record[rank].add(owner, amount);
  }
}
