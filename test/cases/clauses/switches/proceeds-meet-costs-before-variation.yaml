# A is 5m short of costs. Tuesday's proceeds of 4m meet costs and its 4m of variation is cut, so 1m
# stays uncovered.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 5m }
  - date: 2025-03-04
    variation: { A-house: -4m, B-house: 4m }
    events:
      - { type: proceeds, default: A, amount: 4m }
