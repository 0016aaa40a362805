# On Monday A is short 10m of variation, owed to its own customer, and 5m of costs. C's 3m meets
# costs, so all 10m is cut on Tuesday and 2m stays uncovered.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: A-s1, member: A, class: swaps-customer }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    variation: { A-house: -10m, A-s1: 10m }
    events:
      - { type: default, member: A, customers: [A-s1] }
      - { type: loss, account: A-house, amount: 5m }
      - { type: contribution, party: C, amount: 3m }
  - date: 2025-03-04
    variation: { B-house: 20m, C-house: -20m }
