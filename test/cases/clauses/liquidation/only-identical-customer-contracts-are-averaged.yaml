# 802.B.6. The customers' longs in X average (50 x 90 + 100 x 70 + 50 x 50) / 200 = 70, so A-s1 and
# A-s2 lose 3m each. A-s3's short (1m), A-s1's Y (0.5m) and the house's X (0.2m) keep their own
# prices.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 10m }
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 10m }
  - { id: A-s2, member: A, class: swaps-customer, performanceBond: 10m }
  - { id: A-s3, member: A, class: swaps-customer, performanceBond: 10m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: A-s1, contract: X, quantity: 100 }
  - { account: A-s2, contract: X, quantity: 100 }
  - { account: A-s3, contract: X, quantity: -100 }
  - { account: B-house, contract: X, quantity: -200 }
  - { account: A-s1, contract: Y, quantity: 10 }
  - { account: B-house, contract: Y, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-s1, A-s2, A-s3] }
      - { type: sale, account: A-s1, contract: Y, price: 50, buyer: B-house }
      - { type: sale, account: A-s1, contract: X, price: 90, buyer: B-house, quantity: 50 }
      - { type: sale, account: A-s3, contract: X, price: 110, buyer: B-house }
      - { type: sale, account: A-house, contract: X, price: 98, buyer: B-house }
      - { type: sale, account: A-s2, contract: X, price: 70, buyer: B-house }
      - { type: sale, account: A-s1, contract: X, price: 50, buyer: B-house }
