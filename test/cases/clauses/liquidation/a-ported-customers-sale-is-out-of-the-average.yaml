# A-s1 sells half at 90 at midday, loses 0.5m and is ported. A-s2's sale at 70 that evening no
# longer reaches it, and costs A-s2 its own 3m.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 10m }
  - { id: A-s2, member: A, class: swaps-customer, performanceBond: 10m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-s1, contract: X, quantity: 100 }
  - { account: A-s2, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -200 }
cycles:
  - date: 2025-03-03
    session: intraday
    events:
      - { type: default, member: A, customers: [A-s1, A-s2] }
      - { type: sale, account: A-s1, contract: X, price: 90, buyer: B-house, quantity: 50 }
  - date: 2025-03-03
    events:
      - { type: port, accounts: [A-s1], to: B }
      - { type: sale, account: A-s2, contract: X, price: 70, buyer: B-house }
