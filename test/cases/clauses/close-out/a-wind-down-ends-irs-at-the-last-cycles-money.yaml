# IRS Manual, chapter 9: each account's close-out value is the money of the final cycle, here 7 x
# 1,000 x 2 = 14,000. Base goes on.
members:
  - { id: B }
  - { id: C }
accounts:
  - { id: B-house, member: B }
  - { id: C-house, member: C }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: B-house, contract: X, quantity: 5 }
  - { account: C-house, contract: X, quantity: -5 }
  - { account: B-irs, contract: S, quantity: 7 }
  - { account: C-irs, contract: S, quantity: -7 }
cycles:
  - date: 2025-03-03
    session: intraday
    prices: { S: 102 }
    events:
      - { type: wind-down }
