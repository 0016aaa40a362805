/** Our choices where CME's text is silent. Every figure cites those that it rests on, by id. */
// prettier-ignore
export const READINGS = {
  'rounding': { clause: '802.B', text: 'A pro rata split rounds each share down, and gives what is left over to the largest remainders, ties to the lower id. Whole contracts are split the same way.' },
  'business-days': { clause: '802.H', text: "Business Days are the Federal Reserve's. A Sunday holiday moves to Monday, a Saturday one is not observed, and Good Friday is open." },
  'scope-of-default': { clause: '802.A', text: 'A member defaults in each waterfall where it has a deposit or an account, with its house accounts and the customers named. One futures customer takes the whole pool with it.' },
  'cumulative-losses': { clause: '802.A.5', text: 'Losses are cumulative from the default: a later gain offsets an earlier loss in the same pool.' },
  'surplus-crosses': { clause: '802.D.1', text: "A house surplus goes to the same member's loss in the other waterfall once no position is open in default. It is worked out afresh whenever losses are covered." },
  'customer-surplus': { clause: '8G802.A.2', text: "Customers' IRS surplus covers what the same class is short in Base on the day that it is applied. Since Part 22, both accounts must be one customer's." },
  'conversion': { clause: '818.D', text: "One contract's gain is converted to dollars at the cycle's rate, and rounded to the cent, before it is multiplied by a quantity." },
  'order-of-defaults': { clause: '802.H', text: 'Defaults are covered one after another in the order declared, and a member in default is never drawn on again.' },
  'fund-pro-rata': { clause: '802.B.1.ii', text: 'Base deposits are drawn pro rata to what each has available.' },
  'deposit-once-per-default': { clause: '802.F', text: 'One default uses at most 100% of a requirement, however often it is replenished.' },
  'period-limit': { clause: '802.H', text: "Deposit used plus assessments in one cooling-off period never exceed the requirement plus the period's assessment cap: 650% in Base." },
  'replenishment': { clause: '802.F', text: "What is drawn from a deposit is due by Fedwire's close on the next Business Day, and is back for that day's end-of-day cycle." },
  'capped-assessments-spread': { clause: '8G802.B.1.iii', text: 'What a member at its IRS maximum cannot take is spread over the rest.' },
  'partners-not-assessed': { clause: '802.B.1', text: "A participating exchange's or partner clearing house's deposit is part of the fund, but only clearing members are assessed. So a period costs it at most its requirement." },
  'call-times': { clause: '802.B.5', text: 'Unless a cycle gives its time, calls go out at 12:00 Eastern intraday, and 17:00 at the end of the day. One made while Fedwire is shut is due an hour after it opens.' },
  'missed-assessment': { clause: '802.B.5', text: 'A member that misses an assessment defaults at once, house only. The charge on it stands in full, and the unpaid part is the loss of its own default.' },
  'missed-pay': { clause: '802.B.7(b)(iii)', text: 'A member that misses its pay defaults house only, and the unpaid part is the loss of its own default.' },
  'passing-on': { clause: '802.B.5', text: "A carried member's share of an assessment is stated in the scenario and rounded down. It is reported beside the charges, and changes none." },
  'payback-order': { clause: '802.B.7(b)(iv)', text: 'A later gain first cancels what is short, then pays back assessments, the fund, the CME contribution, voluntary contributions and haircuts, in that order.' },
  'payback-after-recovery': { clause: '802.E', text: "A payback goes only to what has not been recovered. The rest is the estate's, and offsets any later loss." },
  'requirements-reset': { clause: '802.H', text: "New requirements count from the start of their cycle. In Base they apply only to later cooling-off periods. In IRS they set later defaults' shares at once, but no maximum, unless a member's own business has grown." },
  'withdrawal': { clause: '802.B.5', text: 'A member withdraws with no open positions, and with effect from that day. It answers for every default of the running cooling-off period, however that is extended, and for none after it.' },
  'class-attribution': { clause: '802.A.5', text: "The Loss is shared among product classes by what each lacks after its own collateral. Variation belongs to its contract's class; bonds and other losses belong to the account's." },
  'final-unless-pending': { clause: '802.B.4', text: "Every class's loss counts as final in each cycle, and the draws are trued up at once, unless the default names the class as pending. A pending class draws at once on what is reserved for it, and other defaults draw on that reserve first." },
  'reserves-in-use': { clause: '802.C', text: "Once reserved funds are opened to avoid insolvency, the pending classes' collateral, CME segments and tranches stay open to that default. Their assessment powers stay reserved." },
  'supported-bid': { clause: '802.B.7(b)(ii)', text: "A bid or a sale is supported if the shortfall that it adds, over all defaults, is within what is left of the cycle's liquidation limit. Otherwise it is refused, and the positions stay open." },
  'order-of-liquidation': { clause: '802.B.6', text: 'Within a cycle, porting comes first, then book-entry offsets, sales and auctions.' },
  'lots': { clause: '802.B.6', text: "A lot that is a share takes that share of each position still open, rounded toward zero. Unless stated, its bond is the same share of the bond not yet sold, divided equally among the account's currencies." },
  'porting': { clause: '802.G', text: 'A customer in default that is ported leaves behind its losses, and its share of the bonds that its pool has used.' },
  'base-mandatory-bids': { clause: '914', text: 'A mandatory Base bidder that makes no bid is named in the report. No deposit changes rank.' },
  'irs-auction-ranks': { clause: '8G802.B.1.ii', text: "The Bid Ratio is a premium's excess over the winner's, divided by the lot's bond. The amount subordinated or seniorized is the requirement times the lot's share of the defaulter's bond. An auction that sells nothing ranks nobody." },
  'late-ranks': { clause: '8G802.B.1.ii', text: "When ranks arrive after the fund was drawn, the survivors' draws are redone as if all had been known at once." },
  'offers-pro-rata': { clause: '802.B.7(b)(v)(A)', text: 'Offers are taken pro rata up to the shortfall, even if they meet only part of it, and lapse with the cycle.' },
  'haircuts-for-any-loss': { clause: '802.B.7(b)(v)', text: 'Haircuts meet a shortfall whatever kind of loss made it.' },
  'shortfall-carried': { clause: '802.B.9', text: 'What even a 100% haircut cannot meet is carried to the next cycle. At the end it is uncovered.' },
  'window-closes': { clause: '802.B.7(b)(v)(C)', text: 'Once a window closes, contributions and haircuts are closed to the defaults declared so far, and what is open in default is torn up line by line.' },
  'five-days-per-period': { clause: '802.B.7(b)(v)(C)', text: "The windows opened by one cooling-off period's defaults last five Business Days in all." },
  'irs-as-base': { clause: '8G802.B', text: 'IRS contributions, haircuts, tear-ups and recoveries follow the Base rules.' },
  'final-cycle': { clause: '802.B.7 (14-462)', text: 'A final haircut cycle is a window of one cycle that ends in a full tear-up. Its haircuts are recovered first. A later default gets its own, and what is still short may draw on deposits replenished since, although 14-462 bars further access to funds.' },
  'line-by-line': { clause: '802.B.8(b)(ii)(A)', text: 'Positions in default offset each other first. Their net is taken from the opposite positions pro rata, in whole contracts.' },
  'recovery-before-2016': { clause: '802.E', text: 'In Base before 2016-12-12, assessments and deposits are recovered together, then the CME contribution.' },
  'claims-of-defaulters': { clause: '802.E', text: "A member that has since defaulted keeps its claim, although the text credits non-defaulted members. What it gets goes to its estate, and changes nothing in its own default." },
  'one-service-fails': { clause: '818', text: "A bankruptcy that names one waterfall leaves the other open, unless it is Base before 2016-12-12. In the filings, a Bankruptcy Event closes out everything that CME clears." },
  'close-out-value': { clause: '818.C', text: "A netting set's close-out value is its variation in the last cycle, less haircuts, plus its bonds and, for the house, what is left of its deposits. Accounts in default have none, and a member that has been closed out cannot default there afterwards." },
  'close-out-election': { clause: '818.B', text: 'The positions of a member that elects close-out end against the opposite positions, pro rata. Its deposits are netted, and it answers for nothing more.' },
  'forecast': { clause: '802.B.6 (14-462)', text: 'A forecast ends Base if that further loss would leave a shortfall. Only losses that have been booked are charged.' },
} as const;

export type ReadingId = keyof typeof READINGS;

/** Makes a misspelt id a type error. */
export function cite(...readings: ReadingId[]): string[] {
  return readings;
}
