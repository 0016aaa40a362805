# 818.D. One contract gains 0.07 x 125 = 8.75 euros, which at the day's 1.085 is $9.49375, or $9.49.
# B is owed 9,490 and its 10m deposit. C is owed its 1m bond less 9,490.
rates: { EUR: 1.1 }
members:
  - { id: B, baseFund: 10m }
  - { id: C }
accounts:
  - { id: B-house, member: B }
  - { id: C-house, member: C, performanceBond: 1m }
contracts:
  - { id: E, multiplier: 125, price: 100, currency: EUR }
positions:
  - { account: B-house, contract: E, quantity: 1000 }
  - { account: C-house, contract: E, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { E: 100.07 }
    rates: { EUR: 1.085 }
    events:
      - { type: bankruptcy }
