# The customer settles Monday's 1m itself. From Tuesday it is in default, and its bond meets that
# day's 2m. The cooling-off period still ends on the 10th, so D's default on the 11th has a fresh
# 100m from CME.
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 5m }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-s1, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 99 }
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 100m }
  - date: 2025-03-04
    prices: { X: 97 }
    events:
      - { type: default, member: A, customers: [A-s1] }
  - date: 2025-03-11
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 30m }
