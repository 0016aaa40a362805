# 802.B.1.iv before 24-513. B's 400m is for the Base class and C's for energy: two tranches of 320m,
# and 160m commingled. 680m = 100m from CME + 320m + 160m + 100m of the energy tranche. C pays 80m +
# 100m.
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
      - { type: loss, account: A-house, amount: 680m }
