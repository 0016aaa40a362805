# Rule 914. Nobody bids on Monday, so the position stays open. Of those that had to, C is named and
# A is in default. On Tuesday B bids as it must, and the lot goes to its house, not to its customer
# of lower id.
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-f1, member: B, class: futures-customer }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1 }
  - { account: C-house, contract: X, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], bids: {}, mandatory: [A, C] }
  - date: 2025-03-04
    events:
      - { type: auction, accounts: [A-house], bids: { B: 1m }, mandatory: [B] }
