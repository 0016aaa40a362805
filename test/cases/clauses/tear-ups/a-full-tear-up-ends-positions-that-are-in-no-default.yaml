# 802.B.8(b)(iii), in the last cycle of a one-day window, after B's 10m is cut. Y ends too.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
  - { account: D-house, contract: Y, quantity: 1000 }
  - { account: B-house, contract: Y, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 90 }
    events:
      - { type: default, member: A }
      - { type: haircut-days, days: 1 }
      - { type: tear-up, method: full }
