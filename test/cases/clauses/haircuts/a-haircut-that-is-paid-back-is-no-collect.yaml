# A's gain on Tuesday pays back 5m of Monday's cut. B's collect is still only 15m, so 5m of D's 20m
# is uncovered.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    variation: { A-house: -10m, B-house: 10m }
    events:
      - { type: default, member: A }
  - date: 2025-03-04
    variation: { A-house: 5m, B-house: 15m, D-house: -20m }
    events:
      - { type: default, member: D }
