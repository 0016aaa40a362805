# 802.B.7(b)(v)(E), 818.C, 818.D. A loses 10m against a bond of 5m, so the collects (house 6m,
# futures 5m - 3m, swaps 2m) are halved. What is cut is extinguished and not netted. House: 6m - 3m
# + 20m. Futures: 2m - 1m + 10m. Swaps: 2m - 1m + 1m. Thirty days from 3 March is 2 April.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B, performanceBond: 20m }
  - { id: B-f1, member: B, class: futures-customer, performanceBond: 4m }
  - { id: B-f2, member: B, class: futures-customer, performanceBond: 6m }
  - { id: B-s1, member: B, class: swaps-customer, performanceBond: 1m }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -600 }
  - { account: B-f1, contract: X, quantity: -500 }
  - { account: B-f2, contract: X, quantity: 300 }
  - { account: B-s1, contract: X, quantity: -200 }
cycles:
  - date: 2025-03-03
    prices: { X: 90 }
    events:
      - { type: default, member: A }
      - { type: bankruptcy }
