# 802.B.6(b). 60 sold at 98 cost 60 x 2,000 = 120,000. The other 40 then lose 40 x 5,000 = 200,000.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -100 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: sale, account: A-house, contract: X, quantity: 60, price: 98, buyer: B-house }
  - date: 2025-03-04
    prices: { X: 95 }
