# The lot is all of A's bond and half of D's, so it ranks 100m for A's default and 50m for D's. E
# has no deposit to rank, and a hedge with no shortfall behind it ranks nothing.
members:
  - { id: A }
  - { id: B, irsFund: 100m }
  - { id: C, irsFund: 100m }
  - { id: D, irsFund: 1m }
  - { id: E }
accounts:
  - { id: A-house, member: A, performanceBond: 1m }
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 30m }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
  - { id: D-i1, member: D, class: swaps-customer, waterfall: irs, performanceBond: 10m }
  - { id: D-irs, member: D, waterfall: irs, performanceBond: 10m }
  - { id: E-irs, member: E, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: S, quantity: 10 }
  - { account: D-irs, contract: S, quantity: 10 }
  - { account: C-irs, contract: S, quantity: -19 }
  - { account: E-irs, contract: S, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: default, member: D, customers: [D-i1] }
      - { type: hedge, default: D, shortfalls: {}, trades: [{ currency: USD, performanceBond: 1m, notional: 1m, awards: { B: 1m } }] }
      - { type: auction, accounts: [A-irs, D-irs], bids: { B: 0 } }
