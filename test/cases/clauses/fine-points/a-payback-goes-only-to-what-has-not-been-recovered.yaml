# B pays 10m and recovers 7m. Tuesday's gain of 5m pays back the other 3m, and 2m is the estate's.
# That offsets 2m of Wednesday's loss of 6m, so B pays 4m more: 10m - 3m + 4m.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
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
      - { type: recovery, default: A, amount: 7m }
  - date: 2025-03-04
    prices: { X: 95 }
  - date: 2025-03-05
    prices: { X: 89 }
