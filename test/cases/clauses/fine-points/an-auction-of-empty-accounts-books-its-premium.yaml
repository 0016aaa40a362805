# There is nothing to move, and the lower premium, 2m, is A's loss.
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], bids: { B: 3m, C: 2m } }
