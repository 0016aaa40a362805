// The audit's CPU time beside the run that it checks, at two sizes, to show how it grows.
import { audit } from '@clearfall/auditor';
import type { Cycle, Scenario } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { rulesInForce } from '@clearfall/rulebook';

const MEMBERS = 60;
const CONTRACTS = 1000;
const POSITIONS_PER_ACCOUNT = 10;

const id = (prefix: string, index: number): string => prefix + `${index}`.padStart(6, '0');
const each = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** The first member is long, prices fall for three days, and its window ends in a tear-up. */
function scenarioOf(positions: number): Scenario {
  const accounts = positions / POSITIONS_PER_ACCOUNT;
  const cycle = (day: number): Cycle => ({
    date: `2025-03-0${3 + day}`,
    session: 'end-of-day',
    prices: Object.fromEntries(each(CONTRACTS, (index) => [id('X', index), `${90 - 10 * day}`])),
    variation: {},
    events: day === 0 ? [{ type: 'default', member: id('M', 0), customers: [id('A', 0)] }] : [],
  });
  const held = positions / CONTRACTS;
  const nothing = {
    irsFund: 0n,
    irsMaxAssessment: 0n,
    baseExcessDeposit: 0n,
    irsExcessDeposit: 0n,
    otherAssets: 0n,
    affiliateGuarantee: 0n,
  };
  return {
    rules: rulesInForce('2025-03-03', { baseContribution: 0n }),
    cycles: each(3, cycle),
    book: {
      rates: {},
      members: each(MEMBERS, (index) => ({
        id: id('M', index),
        kind: 'clearing-member',
        baseFund: 100_000n,
        ...nothing,
      })),
      accounts: each(accounts, (index) => ({
        id: id('A', index),
        member: id('M', index % MEMBERS),
        class: 'futures-customer',
        waterfall: 'base',
        performanceBond: 0n,
      })),
      contracts: each(CONTRACTS, (index) => ({
        id: id('X', index),
        product: 'X',
        multiplier: '1000',
        price: '100',
        waterfall: 'base',
        currency: 'USD',
        productClass: 'base',
      })),
      holdings: each(CONTRACTS, (index) => ({
        accounts: each(held, (row) => ((index * held) % accounts) + row),
        quantities: each(held, (row) => (row % 2 === 0 ? 7 : -7)),
      })),
    },
  };
}

function timed<T>(work: () => T): [T, string] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, `${Math.round((user + system) / 1000)} ms`];
}

for (const positions of [100_000, 1_000_000]) {
  const scenario = scenarioOf(positions);
  const [{ entries }, running] = timed(() => runScenario(scenario));
  const [findings, auditing] = timed(() => audit(scenario, entries));
  console.log(
    `${positions} positions: audit ${auditing}, run ${running}, ${findings.length} findings`,
  );
}
