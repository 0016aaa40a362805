# Half of 101, toward zero, is 50, sold for 1m. The other 51 then lose 510,000.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 101 }
  - { account: B-house, contract: X, quantity: -101 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-house], share: 50%, bids: { B: 1m } }
  - date: 2025-03-04
    prices: { X: 90 }
