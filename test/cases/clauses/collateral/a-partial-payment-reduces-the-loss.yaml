# 802.A.5.ii. A owes 1,000 x 1,000 x 50 = 50m and pays 12m of it. With its 20m bond that leaves 18m
# to CME.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 20m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 50 }
    events:
      - { type: default, member: A }
      - { type: proceeds, default: A, source: partial-payment, amount: 12m }
