# A's house loses 10m on Monday, and its customer's gain of 4m does not offset that. B's 6m is cut
# and 4m of variation is carried, beside 5m of costs. On Tuesday C's offer of 2m meets costs first,
# and the 4m is cut. On Wednesday no variation is left to cut, so 3m stays uncovered.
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
    variation: { A-house: -10m, A-s1: 4m, B-house: 6m }
    events:
      - { type: default, member: A, customers: [A-s1] }
      - { type: loss, account: A-house, amount: 5m }
  - date: 2025-03-04
    variation: { B-house: 20m, C-house: -20m }
    events:
      - { type: contribution, party: C, amount: 2m }
  - date: 2025-03-05
    variation: { B-house: 20m, C-house: -20m }
