# 802.B.6(d) of 14-462. B is five Business Days unpaid while A is in default, so every Base contract
# ends and not only B's. X falls by 10,000 a contract: A loses 1m, B's close-out value is 0.4m + its
# bond of 3m, and C is paid 0.6m.
rulebook: 2014-proposal
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A, performanceBond: 10m }
  - { id: B-house, member: B, performanceBond: 3m }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -40 }
  - { account: C-house, contract: X, quantity: -60 }
  - { account: B-house, contract: Y, quantity: 10 }
  - { account: C-house, contract: Y, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: past-due-notice, member: B }
  - date: 2025-03-10
    prices: { X: 90 }
    events:
      - { type: close-out, member: B }
