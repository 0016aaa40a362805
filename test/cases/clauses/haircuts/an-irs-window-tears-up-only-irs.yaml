# A's 10m in IRS is cut from B. The committee tears up S at once, and T ends with the window. A's
# and D's Base positions stay open.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-house, member: B }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: D-house, member: D }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
  - { id: T, multiplier: 1000, price: 100, waterfall: irs }
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-irs, contract: S, quantity: 1000 }
  - { account: B-irs, contract: S, quantity: -1000 }
  - { account: A-irs, contract: T, quantity: 5 }
  - { account: B-irs, contract: T, quantity: -5 }
  - { account: A-house, contract: X, quantity: 7 }
  - { account: D-house, contract: X, quantity: 1 }
  - { account: B-house, contract: X, quantity: -8 }
cycles:
  - date: 2025-03-03
    prices: { S: 90 }
    events:
      - { type: default, member: A }
      - { type: default, member: D }
      - { type: tear-up, waterfall: irs, products: [S] }
  - date: 2025-03-05
