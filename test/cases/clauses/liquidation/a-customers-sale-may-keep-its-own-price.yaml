# 802.B.6: the clearing house finds an average inappropriate for A-s2. So A-s1 loses 100 x 1,000 x
# 10 = 1m and A-s2 loses 3m, where the average of 80 would cost each 2m.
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
  - { account: A-s2, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -200 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-s1, A-s2] }
      - { type: sale, account: A-s1, contract: X, price: 90, buyer: B-house }
      - { type: sale, account: A-s2, contract: X, price: 70, buyer: B-house, ownPrice: true }
