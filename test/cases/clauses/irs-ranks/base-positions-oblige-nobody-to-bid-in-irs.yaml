# C holds dollars only in Base, so it is not subordinated. B wins and is seniorized, and the Loss of
# 10m falls evenly on C and D.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 10m }
  - { id: C, irsFund: 10m }
  - { id: D, irsFund: 10m }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 1m }
  - { id: B-house, member: B }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-house, member: C }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-irs, contract: S, quantity: 1 }
  - { account: B-irs, contract: S, quantity: -1 }
  - { account: B-house, contract: X, quantity: 1 }
  - { account: C-house, contract: X, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 11m }
      - { type: auction, accounts: [A-irs], bids: { B: 0 } }
