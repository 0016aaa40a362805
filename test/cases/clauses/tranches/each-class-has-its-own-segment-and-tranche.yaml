# 802.B.4.i to iii. B's 400m is for the Base class and C's for energy: two tranches of 320m, and
# 160m commingled. CME's segments are 50m each. Base loses 400m = 50m + 320m + 30m commingled (15m
# each). Energy loses 100m = 50m + 50m of its tranche.
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 400m }
      - { type: loss, account: A-house, amount: 100m, productClass: energy }
