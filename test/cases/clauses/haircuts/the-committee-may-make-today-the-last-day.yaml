# 802.B.7(b)(v)(C). On the second day the committee sets two, which allows a full tear-up that
# evening, after cuts of 10m and 5m.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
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
  - date: 2025-03-04
    prices: { X: 85 }
    events:
      - { type: haircut-days, days: 2 }
      - { type: tear-up, method: full }
  - date: 2025-03-05
    prices: { X: 50 }
