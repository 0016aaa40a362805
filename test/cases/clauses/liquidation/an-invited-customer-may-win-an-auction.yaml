# 802.B.6(c). The customer's 1m beats B's 2m, and the lot goes to its own account.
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
  - { account: B-house, contract: X, quantity: -100 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], invited: [B-f1], bids: { B: 2m, B-f1: 1m } }
