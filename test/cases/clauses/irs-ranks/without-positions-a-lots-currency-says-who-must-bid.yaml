# The first auction names no currency, and only books its premium. For the dollar lot, B holds
# dollars and stays away, C holds none, and D wins. The Loss of 14m + 1m takes B's 10m and 5m of
# C's.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 10m, irsCurrencies: [USD] }
  - { id: C, irsFund: 10m, irsCurrencies: [EUR] }
  - { id: D, irsFund: 10m }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 100m }
  - { id: C-irs, member: C, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 114m }
      - { type: auction, accounts: [A-irs], performanceBond: 10m, bids: { C: 1m } }
      - { type: auction, accounts: [A-irs], currency: USD, performanceBond: 100m, bids: { D: 0 } }
