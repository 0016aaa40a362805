# 802.B.7(b)(iii). A loses 10m to B with no resources, so this is a haircut cycle. C owes B 4m and
# pays nothing. Its bond meets 1m. B's collect of 14m is cut by 10m for A and 3m for C.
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
      - { type: missed-pay, member: C }
