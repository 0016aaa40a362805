# 8G14. The euro lot is half of A's bond. B wins, so 50m is seniorized; C holds euros and stays
# away, so 50m is subordinated; D holds only dollars. Of 250m - 100m, C's 50m goes first. The other
# 100m falls on the unranked 50m, 50m and 100m.
rates: { EUR: 1.1 }
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: C, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: D, irsFund: 100m, irsMaxAssessment: 0 }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 100m }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
contracts:
  - { id: E, multiplier: 1000, price: 100, waterfall: irs, currency: EUR }
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: E, quantity: 20 }
  - { account: B-irs, contract: E, quantity: -10 }
  - { account: C-irs, contract: E, quantity: -10 }
  - { account: A-irs, contract: S, quantity: 10 }
  - { account: D-irs, contract: S, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 250m }
      - { type: auction, accounts: [A-irs], currency: EUR, bids: { B: 0 } }
