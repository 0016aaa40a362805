# 802.B.5: C has left Base, so it can take no positions there.
members:
  - { id: A }
  - { id: B }
  - { id: C, baseFund: 10m }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 10 }
  - { account: B-house, contract: X, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: withdrawal, member: C }
  - date: 2025-03-04
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], bids: { C: 1m } }
