# 802.B.8(c). Monday's 1m is cut 75 to 25, then 40% of A's 100 end: 30 of B's and 10 of C's. On
# Tuesday the other 60 lose 600,000, cut 45 to 15.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -75 }
  - { account: C-house, contract: X, quantity: -25 }
cycles:
  - date: 2025-03-03
    prices: { X: 90 }
    events:
      - { type: default, member: A }
      - { type: tear-up, share: 40% }
  - date: 2025-03-04
    prices: { X: 80 }
