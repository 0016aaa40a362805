# On Tuesday A is 10m - 5m short. A-f1's gain of 10m nets with B-f1's loss of 4m, so the collects
# are 6m and C's 4m, and are halved. A's 1,000 end against 1,000 and 400: 714 and 286.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-f1, member: A, class: futures-customer }
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-f1, member: B, class: futures-customer }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: A-f1, contract: X, quantity: -1000 }
  - { account: B-f1, contract: X, quantity: 400 }
  - { account: C-house, contract: X, quantity: -400 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-f1] }
      - { type: port, accounts: [A-f1], to: B }
      - { type: haircut-days, days: 1 }
  - date: 2025-03-04
    prices: { X: 90 }
