# 802.B.8(a): at any time after a default. 30 end, and the other 70 lose 700,000.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -100 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: voluntary-tear-up, account: B-house, contract: X, quantity: 30 }
  - date: 2025-03-04
    prices: { X: 90 }
