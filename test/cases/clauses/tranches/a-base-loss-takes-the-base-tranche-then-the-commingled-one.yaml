# 802.A.4, 802.B.1 before 24-513. B's 400m is for the Base class and C's for energy: two tranches of
# 320m, and 160m commingled. Of 500m, CME pays 100m and the Base tranche 320m. The last 80m is
# commingled, 40m each.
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
      - { type: loss, account: A-house, amount: 500m }
