# 802.B.6 averages within a date only: 100 x 2,000 on Monday, and 300 x 6,000 on Tuesday.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 5m }
  - { id: A-s2, member: A, class: swaps-customer, performanceBond: 5m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-s1, contract: X, quantity: 100 }
  - { account: A-s2, contract: X, quantity: 300 }
  - { account: B-house, contract: X, quantity: -400 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-s1, A-s2] }
      - { type: sale, account: A-s1, contract: X, price: 98, buyer: B-house }
  - date: 2025-03-04
    events:
      - { type: sale, account: A-s2, contract: X, price: 94, buyer: B-house }
