# B collects 10m from A and 20m from D. A's variation of 10m is cut, and its 5m of costs stay
# uncovered. With the switch off, 15m is cut.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
  - { account: D-house, contract: Y, quantity: 1000 }
  - { account: B-house, contract: Y, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 90, Y: 80 }
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 5m }
