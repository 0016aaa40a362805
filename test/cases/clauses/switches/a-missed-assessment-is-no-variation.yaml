# A's 100m of variation takes 10m + 27.5m, and 62.5m is cut. B cannot pay 7.5m of its assessment,
# which is no variation and stays uncovered.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m, liquidity: 20m }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    variation: { A-house: -100m, B-house: 100m }
    events:
      - { type: default, member: A }
