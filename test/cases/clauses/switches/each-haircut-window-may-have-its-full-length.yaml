# A's window takes Monday to Wednesday, and cuts 1m. D's has Thursday, Friday and Monday: 1m + 1m +
# 8m. With the switch off, the period's five days end on Friday, before the 8m.
readings: { repeatHaircutWindows: true }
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
    prices: { X: 99 }
    events:
      - { type: default, member: A }
  - date: 2025-03-06
    prices: { Y: 99 }
    events:
      - { type: default, member: D }
  - date: 2025-03-07
    prices: { Y: 98 }
  - date: 2025-03-10
    prices: { Y: 90 }
