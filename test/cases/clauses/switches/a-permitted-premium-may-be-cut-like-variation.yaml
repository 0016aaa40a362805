# A is 5m short of costs. The committee permits the premium of 3m, so that much is cut from B's 20m,
# and the costs stay uncovered.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    variation: { B-house: 20m, C-house: -20m }
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 5m }
      - { type: liquidation-limit, amount: 4m }
      - { type: auction, accounts: [A-house], bids: { C: 3m } }
