# 802.D.2. On Monday Base lacks 14m - 4m and energy 30m. On Tuesday Base loses 5m and energy gains
# as much: the Loss is the same, but B now pays 15m and C 25m. Z's class has no tranche, so its 1m
# is Base's.
rulebook: 2020-01-02
overrides: { baseContribution: 0 }
members:
  - { id: A, otherAssets: 4m }
  - { id: B, baseFund: 50m }
  - { id: C, baseFund: 50m, baseFundByClass: { energy: 50m } }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100, productClass: energy }
  - { id: Z, multiplier: 1000, price: 100, productClass: grain }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
  - { account: A-house, contract: Y, quantity: 1000 }
  - { account: B-house, contract: Y, quantity: -1000 }
  - { account: A-house, contract: Z, quantity: 1000 }
  - { account: B-house, contract: Z, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 87, Y: 70, Z: 99 }
    events:
      - { type: default, member: A }
  - date: 2025-03-04
    prices: { X: 82, Y: 75 }
