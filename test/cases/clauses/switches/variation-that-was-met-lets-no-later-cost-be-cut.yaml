# Monday's 50m of variation takes 10m + 27.5m and a haircut of 12.5m. Tuesday's 5m is a cost, and no
# variation is unpaid, so B's 20m from D is not cut and the 5m stays uncovered.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    variation: { A-house: -50m, B-house: 50m }
    events:
      - { type: default, member: A }
  - date: 2025-03-04
    variation: { B-house: 20m, D-house: -20m }
    events:
      - { type: loss, account: A-house, amount: 5m }
