# 802.B.6. 100 at 98 at midday and 300 at 94 in the evening average 95, so each contract costs
# 5,000: 500,000 and 1.5m.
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
    session: intraday
    events:
      - { type: default, member: A, customers: [A-s1, A-s2] }
      - { type: sale, account: A-s1, contract: X, price: 98, buyer: B-house }
  - date: 2025-03-03
    events:
      - { type: sale, account: A-s2, contract: X, price: 94, buyer: B-house }
