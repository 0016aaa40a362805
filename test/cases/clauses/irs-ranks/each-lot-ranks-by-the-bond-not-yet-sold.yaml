# The lots stand for 50m, then half of the other 50m, then a stated 10m of A's 100m bond. B wins the
# first and last and misses the second: 60m seniorized and 25m subordinated. C has the reverse, its
# last Bid Ratio being 5m / 10m. The Loss of 100m takes the subordinated 85m, and 7.5m of each one's
# unranked 15m.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m }
  - { id: C, irsFund: 100m }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 100m }
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: S, quantity: 40 }
  - { account: B-irs, contract: S, quantity: -28 }
  - { account: C-irs, contract: S, quantity: -12 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-irs], share: 50%, bids: { B: 0 } }
  - date: 2025-03-04
    events:
      - { type: port, accounts: [A-i1], to: B }
      - { type: auction, accounts: [A-irs], share: 50%, bids: { C: 0 } }
      - { type: auction, accounts: [A-irs], performanceBond: 10m, bids: { B: 0, C: 5m } }
  - date: 2025-03-05
    events:
      - { type: loss, account: A-irs, amount: 200m }
