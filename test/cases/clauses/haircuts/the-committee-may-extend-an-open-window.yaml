# 802.B.7(b)(v)(C). On the third day the committee sets four, so Thursday's 5m is cut as well as
# Monday's 10m. The tear-up is that evening, before Friday's fall.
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
  - date: 2025-03-05
    events:
      - { type: haircut-days, days: 4 }
  - date: 2025-03-06
    prices: { X: 85 }
  - date: 2025-03-07
    prices: { X: 50 }
