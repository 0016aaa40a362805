# A's period ends on 10 March, and its five-day window of 7 to 13 March cuts 10m. D defaults on the
# 14th in a new period, which has all its five days: its 3m is cut too.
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
    events:
      - { type: default, member: A }
      - { type: haircut-days, days: 5 }
  - date: 2025-03-07
    prices: { X: 90 }
  - date: 2025-03-14
    prices: { Y: 97 }
    events:
      - { type: default, member: D }
