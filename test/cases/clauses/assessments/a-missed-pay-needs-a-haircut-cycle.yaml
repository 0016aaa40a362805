# 802.B.7(b)(iii) is a step of a haircut cycle. Nobody is short here, so C's failure is an ordinary
# `default`.
members:
  - { id: B }
  - { id: C }
accounts:
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: C-house, contract: Y, quantity: 1000 }
  - { account: B-house, contract: Y, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { Y: 96 }
    events:
      - { type: missed-pay, member: C }
