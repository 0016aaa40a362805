# 802.B.6(a). The house's 100 long and its customer's 60 short leave the house 40. A fall of 10 then
# costs it 400,000, where it would have cost 1m.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: A-f1, member: A, class: futures-customer }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: A-f1, contract: X, quantity: -60 }
  - { account: B-house, contract: X, quantity: -40 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-f1] }
      - { type: offset, default: A }
  - date: 2025-03-04
    prices: { X: 90 }
