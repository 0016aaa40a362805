# A-irs holds two currencies, so its euros stand for half of its 100m bond. A-i1 holds only dollars,
# and adds nothing. B is seniorized by 10m x 50m / 125m = 4m.
rates: { EUR: 1.1 }
members:
  - { id: A }
  - { id: B, irsFund: 10m }
accounts:
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs, performanceBond: 25m }
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 100m }
  - { id: B-irs, member: B, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
  - { id: T, multiplier: 1000, price: 100, waterfall: irs, currency: EUR }
positions:
  - { account: A-i1, contract: S, quantity: 1 }
  - { account: A-irs, contract: S, quantity: 3 }
  - { account: B-irs, contract: S, quantity: -4 }
  - { account: A-irs, contract: T, quantity: 7 }
  - { account: B-irs, contract: T, quantity: -7 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-i1] }
      - { type: auction, accounts: [A-i1, A-irs], currency: EUR, bids: { B: 0 } }
