# 802.B.6. The premium of 2m falls on the customers 3 to 1, by their bonds, not their positions.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 6m }
  - { id: A-s2, member: A, class: swaps-customer, performanceBond: 2m }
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
      - { type: auction, accounts: [A-s1, A-s2], bids: { B: 2m } }
