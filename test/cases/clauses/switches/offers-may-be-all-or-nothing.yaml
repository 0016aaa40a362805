# Monday's offer of 4m cannot meet 10m, so all 10m is cut. Tuesday's 6m and 2m can meet 4m, and give
# 3m and 1m. With the switch off, Monday's offer is taken too.
readings: { allOrNothingContributions: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 90 }
    events:
      - { type: default, member: A }
      - { type: contribution, party: C, amount: 4m }
  - date: 2025-03-04
    prices: { X: 86 }
    events:
      - { type: contribution, party: C, amount: 6m }
      - { type: contribution, party: B, amount: 2m }
