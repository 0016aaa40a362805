# Monday's 50m = 10m + 27.5m + C's offer of 4m + a haircut of 8.5m. Tuesday's gain of 10m goes back
# in reverse order of use: the 8.5m, then 1.5m of the 4m.
readings: { repayHaircutsFirst: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    variation: { A-house: -50m, B-house: 50m }
    events:
      - { type: default, member: A }
      - { type: contribution, party: C, amount: 4m }
  - date: 2025-03-04
    variation: { A-house: 10m, B-house: -10m }
