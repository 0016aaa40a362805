# 802.B.8(a): "with a customer's consent".
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
  - { id: B-f1, member: B, class: futures-customer }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-f1, contract: X, quantity: -40 }
  - { account: B-house, contract: X, quantity: -60 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: voluntary-tear-up, account: B-f1, contract: X }
