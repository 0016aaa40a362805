# 818.B. B's 40 X end against A's, and its 10 Y against C's. A's other 60 stay open. X falls by
# 10,000 a contract: A loses 1m, and B's close-out value is 0.4m + its bond of 3m.
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A, performanceBond: 10m }
  - { id: B-house, member: B, performanceBond: 3m }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -40 }
  - { account: C-house, contract: X, quantity: -60 }
  - { account: B-house, contract: Y, quantity: 10 }
  - { account: C-house, contract: Y, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: past-due-notice, member: B }
  - date: 2025-03-10
    prices: { X: 90 }
    events:
      - { type: close-out, member: B }
