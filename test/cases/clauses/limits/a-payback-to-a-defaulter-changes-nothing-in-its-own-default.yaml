# B is assessed 20m and can pay 5m, so its own default is 15m short. Tuesday's gain pays 4m back to
# its estate, and the 15m stays uncovered.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m, liquidity: 5m }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 30m }
  - date: 2025-03-04
    variation: { A-house: 4m, C-house: -4m }
