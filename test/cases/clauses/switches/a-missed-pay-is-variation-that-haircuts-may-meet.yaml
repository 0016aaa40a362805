# A loses 10m to B. C misses its pay of 4m, which is variation too, and has a bond of 1m. B's 14m is
# cut by 10m and 3m. Only A's 5m of costs stay uncovered.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: C-house, member: C, performanceBond: 1m }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
  - { account: C-house, contract: Y, quantity: 1000 }
  - { account: B-house, contract: Y, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 90, Y: 96 }
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 5m }
      - { type: missed-pay, member: C }
