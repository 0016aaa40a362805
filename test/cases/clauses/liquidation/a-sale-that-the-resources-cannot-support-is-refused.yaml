# 802.B.7(b)(ii). Selling at 40 would cost 6m against a bond of 5m. The 100 stay open, and lose
# 100,000 on Tuesday.
overrides: { baseContribution: 0 }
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
      - { type: sale, account: A-house, contract: X, price: 40, buyer: B-house }
  - date: 2025-03-04
    prices: { X: 99 }
