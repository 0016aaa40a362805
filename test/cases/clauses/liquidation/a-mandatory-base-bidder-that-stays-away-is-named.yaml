# Rule 914. No deposit changes rank: after the 5m bond, the premium of 25m is shared 10m each.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: C, baseFund: 100m }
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
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], mandatory: [B, C], bids: { B: 25m } }
