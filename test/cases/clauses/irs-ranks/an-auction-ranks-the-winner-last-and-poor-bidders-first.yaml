# 8G802.B.1.ii. The lot is all of A's 100m bond. B wins at 10m and is seniorized. C's Bid Ratio is
# 49%, D's is 50%, and E makes no bid, so D and E are subordinated. 340m + 10m - 100m = 250m takes
# their 200m, then 50m of C's.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: C, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: D, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: E, irsFund: 100m, irsMaxAssessment: 0 }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 100m }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
  - { id: E-irs, member: E, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: S, quantity: 40 }
  - { account: B-irs, contract: S, quantity: -10 }
  - { account: C-irs, contract: S, quantity: -10 }
  - { account: D-irs, contract: S, quantity: -10 }
  - { account: E-irs, contract: S, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 340m }
      - { type: auction, accounts: [A-irs], bids: { B: 10m, C: 59m, D: 60m } }
