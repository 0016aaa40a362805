# Rule 914 came in a day after this auction.
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -100 }
cycles:
  - date: 2024-12-30
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], mandatory: [C], bids: { B: 2m } }
