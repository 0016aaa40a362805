# 50m = 10m + 27.5m + a haircut of 12.5m. Tuesday's gain of 20m repays the haircut and 7.5m of the
# assessment. With the switch off, all 20m goes to the assessment.
readings: { repayHaircutsFirst: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m }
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
    prices: { X: 50 }
    events:
      - { type: default, member: A }
  - date: 2025-03-04
    prices: { X: 70 }
