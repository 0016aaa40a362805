# 802.B.7(b)(v)(E): the cycle on the day of the Bankruptcy Event is the final one.
members:
  - { id: B }
  - { id: C }
accounts:
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: B-house, contract: X, quantity: 1 }
  - { account: C-house, contract: X, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: bankruptcy }
  - date: 2025-03-04
    variation: { B-house: 1m, C-house: -1m }
