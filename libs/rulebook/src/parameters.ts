import type { Parameters } from '@clearfall/contracts';

export interface DatedValue<T> {
  from: string;
  value: T;
  source: string;
}

export interface Parameter<T> {
  meaning: string;
  clause: string;
  /** Oldest first. */
  history: [DatedValue<T>, ...DatedValue<T>[]];
}

export const EARLIEST_DATE = '2011-03-02';

const MILLION = 100_000_000n;
const READING = 'our reading';
const ASSUMED_EARLIER = '24-513; for earlier dates, our reading';

function parameter<T>(
  clause: string,
  meaning: string,
  [value, source]: [T, string],
  ...later: [from: string, value: T, source: string][]
): Parameter<T> {
  const changes = later.map(([from, value, source]) => ({ from, value, source }));
  return { meaning, clause, history: [{ from: EARLIEST_DATE, value, source }, ...changes] };
}

/** Sources such as 16-354R are CME's submissions to the CFTC. */
// prettier-ignore
export const PARAMETERS: { [Name in keyof Parameters]: Parameter<Parameters[Name]> } = {
  baseContribution: parameter('802.B.1.i', 'The CME contribution to Base, once per cooling-off period',
    [100n * MILLION, ASSUMED_EARLIER]),
  baseAssessmentCap: parameter('802.B.1', 'The most assessed for one default, per dollar of requirement',
    ['2.75', ASSUMED_EARLIER]),
  basePeriodAssessmentCap: parameter('802.B.1', 'The most assessed in one cooling-off period, per dollar of requirement',
    ['5.5', ASSUMED_EARLIER]),
  baseCoolingOffDays: parameter('802.H', 'Business Days of Base cooling off after the latest default',
    [5, '16-354R; for earlier dates, our reading']),
  baseHaircuts: parameter('802.B.7', 'What meets a Base shortfall',
    ['none', '14-462'], ['2016-12-12', 'windows', '16-354R']),
  baseRecoveryOrder: parameter('802.E', 'Whether assessments are recovered before deposits',
    ['members-together', '16-354R, the struck text'], ['2016-12-12', 'ranked', '16-354R']),
  baseTranches: parameter<boolean>('802.A.4', 'The Base fund is in tranches by product class',
    [true, '24-513, the struck text'], ['2024-12-30', false, '24-513']),
  trancheShare: parameter('802.A.4', "The share of a class's deposits in its own tranche",
    ['0.8', '24-513, the struck text']),
  baseMandatoryBidders: parameter<boolean>('914', 'CME may name mandatory bidders in a Base auction',
    [false, 'advisory 24-392'], ['2024-12-31', true, 'advisory 24-392']),
  baseTerminationEvents: parameter<boolean>('802.B.6 (14-462)', "A forecast shortfall, or the Exchange's default, ends Base",
    [false, '14-462 was withdrawn']),
  baseBankruptcyClosesIrs: parameter<boolean>('818', 'A Base bankruptcy closes out IRS too',
    [true, '14-462'], ['2016-12-12', false, '16-354R']),
  haircutDays: parameter('802.B.7(b)(v)(B)', 'Business Days in a haircut window, where there are windows',
    [3, '16-354R']),
  maxHaircutDays: parameter('802.B.7(b)(v)(C)', 'The most Business Days of haircuts',
    [5, '16-354R']),
  irsContribution: parameter('8G802.B.1.i', 'The CME contribution to IRS, once per cooling-off period',
    [100n * MILLION, '11-087'],
    ['2014-09-30', 150n * MILLION, "CME's safeguards page, where first seen; 17-166"]),
  irsCoolingOffDays: parameter('8G802.H', 'Business Days of IRS cooling off after the latest default',
    [25, '11-087']),
  irsHaircuts: parameter('8G802.B', 'What meets an IRS shortfall',
    ['final-cycle', '14-462'], ['2019-11-06', 'windows', 'advisory 19-365; as in Base, our reading']),
  irsCustomersPooled: parameter<boolean>('8G802.A.2', "A member's IRS customers are one pool",
    [true, '11-087'], ['2012-11-13', false, 'CFTC Part 22; the day in November is our reading']),
  irsMandatoryBids: parameter<boolean>('8G14', "Members with positions in a lot's currency must bid",
    [true, `17-166, 24-513; who must bid is ${READING}`]),
  irsBidRatio: parameter('8G802.B.1.ii', 'The Bid Ratio from which a bidder is subordinated',
    ['0.5', '17-166, the struck text']),
  irsSubordinationRate: parameter('8G802.B.1.ii', "Subordinated, per dollar of requirement × the lot's share",
    ['1', READING]),
  irsSeniorizationRate: parameter('8G802.B.1.ii', "Seniorized, per dollar of requirement × the lot's share",
    ['1', READING]),
  hedgeSeniorization: parameter<boolean>('8G802.B.1.ii', 'Winning a hedge seniorizes part of a deposit',
    [false, '17-166'], ['2017-09-21', true, '17-166']),
  hedgeSeniorizationRate: parameter('8G802.B.1.ii', 'The first factor of the hedge formula',
    ['0.75', '17-166']),
  irsMinimumDeposit: parameter('8G07.1', 'The least IRS deposit, in sizing the fund',
    [50n * MILLION, '11-087'], ['2015-08-31', 15n * MILLION, 'advisory 15-245']),
  irsAverageDays: parameter('8G07.1', 'Days in the trailing averages that share out the IRS fund',
    [90, '11-087']),
  irsBondWeight: parameter('8G07.1', 'The weight of bond, against notional, in those shares',
    ['0.5', READING]),
  irsRecalculationTrigger: parameter('8G07.2', 'The change in the two largest that allows early sizing',
    ['0.1', '11-087']),
  irsBusinessChangeTrigger: parameter('8G07.3', "The rise in a member's bond that calls a further deposit",
    ['0.1', '11-087']),
  irsMethodologyTrigger: parameter('8G07.4', 'The rise from a new method that delays it',
    ['0.15', '11-087']),
  irsDepositDays: parameter('8G07.2', 'Business Days to make a further deposit',
    [2, '11-087']),
  irsMethodologyDays: parameter('8G07.4', 'Business Days before such a new method takes effect',
    [20, '11-087']),
  fedwireOpens: parameter('802.B.5', 'When Fedwire opens, Eastern time, the day before',
    ['21:00', "the Federal Reserve's hours"]),
  fedwireCloses: parameter('802.B.5', 'When Fedwire closes, Eastern time',
    ['18:30', "the Federal Reserve's hours"], ['2021-03-08', '19:00', "the Federal Reserve's hours"]),
  withdrawalNoticeDays: parameter('802.B.5', 'Business Days after paying in which to withdraw',
    [5, ASSUMED_EARLIER]),
  releaseDays: parameter('8G913.B', "Days before a withdrawn member's deposit is released",
    [60, '11-087; for Base, our reading']),
  exchangeDefaultDays: parameter('818.B', 'Business Days that CME may be past due',
    [5, '16-354R']),
  closeOutDays: parameter('818.D', 'Days in which CME fixes close-out values',
    [30, '16-354R']),
};

/** The withdrawn proposal: the rules of its intended date, with these changes. */
export const PROPOSAL_2014 = {
  id: '2014-proposal',
  date: '2014-12-31',
  source: '14-462, withdrawn',
  changes: {
    baseHaircuts: 'final-cycle',
    baseTerminationEvents: true,
    baseBankruptcyClosesIrs: false,
  } as Partial<Parameters>,
};
