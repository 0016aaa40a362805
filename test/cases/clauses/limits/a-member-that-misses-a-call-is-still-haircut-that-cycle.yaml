# A loses 100m to B's house. B's deposit gives 10m and it is assessed 27.5m, of which it cannot pay
# 7.5m. Its gain settles as a survivor's, and is cut by A's 62.5m and then by its own default's
# 7.5m.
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
