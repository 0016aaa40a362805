# The first book entry ends 4 X on each side, and leaves Y alone. The second finds nothing.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-1, member: A }
  - { id: A-2, member: A }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-1, contract: X, quantity: 10 }
  - { account: A-2, contract: X, quantity: -4 }
  - { account: B-house, contract: X, quantity: -6 }
  - { account: A-1, contract: Y, quantity: 1 }
  - { account: B-house, contract: Y, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: offset, default: A }
      - { type: offset, default: A }
