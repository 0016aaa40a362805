# 802.B.5, last paragraph. B is assessed 150m - 100m = 50m, and charges C 25% of it, 12.5m. B's own
# charge stands.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m, carries: { C: 25% } }
  - { id: C }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
